import { ENGRAVINGS, PAPERS, PLATE_USES, type PlateOptions } from '../../core/drawing/options'
import type { Design } from '../../design/schema'
import type { Exported, Exporter, FileFormat, FormatOption, FormatOptions, Warn } from './format'
import type { FlatFormat } from './front-files'
import { wordClockOf } from './word-clock'

/** An export that needs no host, and so can be made in a worker. */
export interface WorkerExporter extends FileFormat {
  make(design: Design, options: FormatOptions, warn: Warn): Promise<Exported>
}

const files = () => import('./front-files')

const FOR: FormatOption = {
  flags: '--for <use>',
  description: 'cut by default, but print for a PDF',
  choices: PLATE_USES,
}
const MIRROR: FormatOption = { flags: '--mirror', description: 'as seen from the back' }
const ENGRAVE: FormatOption = {
  flags: '--engrave <what>',
  description: 'what goes on the engraving layer',
  choices: ENGRAVINGS,
}
const PAPER: FormatOption = {
  flags: '--paper <size>',
  description: 'the paper to print on',
  choices: Object.keys(PAPERS),
}

function plate(
  format: FlatFormat,
  use: PlateOptions['use'],
  options: FormatOption[],
): WorkerExporter {
  return {
    kind: `plate-${format}`,
    description: `a word clock's front plate, to ${use}`,
    options,
    async make(design, { for: wanted = use, mirror, engrave = 'none', paper = 'a4' }, warn) {
      const clock = wordClockOf(design, 'a plate')
      const chosen = { use: wanted, mirror: mirror === true, engrave, paper } as PlateOptions
      return (await files()).plateFile(design.name, clock, format, chosen, warn)
    },
  }
}

function strips(format: FlatFormat): WorkerExporter {
  return {
    kind: `baffle-${format}`,
    description: "a word clock's light baffle, as slotted strips to cut",
    make: async (design) =>
      (await files()).stripsFile(design.name, wordClockOf(design, 'a baffle'), format),
  }
}

export const WORKER_EXPORTERS: readonly WorkerExporter[] = [
  plate('svg', 'cut', [FOR, MIRROR, ENGRAVE]),
  plate('dxf', 'cut', [MIRROR, ENGRAVE]),
  plate('pdf', 'print', [FOR, MIRROR, ENGRAVE, PAPER]),
  {
    kind: 'plate-stl',
    description: "a word clock's front plate, for a 3D printer",
    make: async (design, _, warn) => (await files()).plateStl(wordClockOf(design, 'a plate'), warn),
  },
  {
    kind: 'baffle-stl',
    description: "a word clock's light baffle, for a 3D printer",
    options: [{ flags: '--separate', description: 'write a folder with a file for each piece' }],
    make: async (design, { separate }, warn) =>
      (await files()).baffleStl(wordClockOf(design, 'a baffle'), separate === true, warn),
  },
  strips('svg'),
  strips('dxf'),
  strips('pdf'),
  {
    kind: 'wiring-svg',
    description: 'the wiring sheet: diagram, parts, supply and warnings',
    make: async (design) => (await import('../wiring-sheet/sheet')).wiringSvg(design),
  },
]

export const makeExporters: readonly Exporter[] = [
  ...WORKER_EXPORTERS.map(({ make, ...format }): Exporter => ({
    ...format,
    write: (design, options, _, warn = () => {}) => make(design, options, warn),
  })),
  {
    kind: 'firmware',
    description: "the firmware's source, as a folder that make builds",
    write: (design, _, host) => host.call('firmware.sources', { design }),
  },
]
