import { basename } from 'node:path'
import { InvalidArgumentError, Option } from 'commander'
import { fromBase64 } from '@shared/base/base64'
import { cuttingSchema, type Front } from '@shared/clocks/word/front-schema'
import { describeSize, plateSizeMm } from '@shared/clocks/word/front/dimensions'
import { FRAME_PRESETS, LED_PRESETS, type FrontPreset } from '@shared/clocks/word/front/presets'
import { sizeOf } from '@shared/clocks/word/letters/grid'
import type { WordClock } from '@shared/clocks/word/schema'
import { BUNDLED_TYPEFACES, typefaceName } from '@shared/core/geometry/typefaces'
import type { Host } from '@shared/tasks/api/contract'
import { wordClockOf } from '@shared/tasks/exchange/word-clock'
import { parseNonNegative } from '../arguments'
import { printResult, type RegisterCommand } from '../output'

interface Options {
  leds?: string
  frame?: string
  typeface?: string
  bridge?: number
  kerf?: number
}

const presetOption = (
  flags: string,
  description: string,
  presets: readonly FrontPreset[],
): Option => new Option(flags, description).choices(presets.map(({ id }) => id))

function lengthParser(field: keyof Front['cutting']): (text: string) => number {
  return (text) => {
    const { data, error } = cuttingSchema.shape[field].safeParse(parseNonNegative(text))
    if (error) throw new InvalidArgumentError(`${error.issues[0]!.message}.`)
    return data
  }
}

async function loadTypeface(host: Host, wanted: string, clock: WordClock) {
  const bundled = BUNDLED_TYPEFACES.find((id) => id === wanted)
  if (bundled) return bundled
  const { base64 } = await host.call('files.read', { path: wanted })
  const { embedTypeface } = await import('@shared/clocks/word/front/own-typeface')
  const { choice, note } = await embedTypeface(basename(wanted), fromBase64(base64), clock)
  if (note) console.error(note)
  return choice
}

async function changedFront(host: Host, clock: WordClock, options: Options): Promise<Front> {
  let { front } = clock
  for (const preset of [...LED_PRESETS, ...FRAME_PRESETS]) {
    if ([options.leds, options.frame].includes(preset.id)) front = preset.apply({ ...clock, front })
  }
  const { bridge: bridgeMm = front.cutting.bridgeMm, kerf: kerfMm = front.cutting.kerfMm } = options
  const typeface = options.typeface
    ? await loadTypeface(host, options.typeface, clock)
    : front.typeface
  return { ...front, typeface, cutting: { ...front.cutting, bridgeMm, kerfMm } }
}

export const register: RegisterCommand = (program, host) => {
  const command = program
    .command('front')
    .description("show or set a word clock's plate: its size, typeface and bridges")
    .argument('<design>')
    .addOption(presetOption('--leds <preset>', 'set the pitch and what suits it', LED_PRESETS))
    .addOption(presetOption('--frame <preset>', 'set the margins', FRAME_PRESETS))
    .option('--typeface <name>', `${BUNDLED_TYPEFACES.join(', ')}, or a TTF or OTF file`)
    .option('--bridge <mm>', 'the width of the bridges', lengthParser('bridgeMm'))
    .option('--kerf <mm>', 'the width of the cut', lengthParser('kerfMm'))
    .action(async (path: string, options: Options) => {
      const { design, revision } = await host.call('design.open', { path })
      const clock = wordClockOf(design, 'a plate')
      const front = await changedFront(host, clock, options)
      if (Object.keys(options).length > 0) {
        const changed = { ...design, display: { ...clock, front } }
        await host.call('design.save', { path, design: changed, revision })
      }
      const [widthMm, heightMm] = plateSizeMm(front, sizeOf(clock.rows))
      const typeface = typefaceName(front.typeface)
      printResult(
        command,
        { widthMm, heightMm, ...front, typeface },
        `A plate of ${describeSize(widthMm, heightMm)} at a pitch of ${front.pitchAcrossMm} × ${front.pitchDownMm} mm, with ${front.letterHeightMm} mm letters in ${typeface}.`,
      )
    })
}
