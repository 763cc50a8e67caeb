import type { Problem } from '../../base/problems'
import { pinDefines, pinOfRole } from '../../core/firmware/pins'
import type { FirmwarePart } from '../../core/firmware/recipe'
import { boardOf, WATCH_CRYSTAL_HZ } from '../../core/hardware/boards'
import { assignPins } from '../../core/hardware/default-pins'
import type { PinRole } from '../../core/hardware/pins'
import type { DisplayDefinition } from '../definition'
import { movementFace } from './face'
import { drawDial, handsAt, readHands, TICKS_PER_TURN, ticksAt } from './hands'
import { movementSchema, type MovementDesign } from './schema'
import { movementSchematic } from './schematic'
import { STYLES } from './styles'

export const SLOW_ISP_NOTE =
  'Once its fuses are set, the chip runs at 32.768 kHz and needs an ISP clock near 4 kHz. A stock ArduinoISP is fixed at 125 kHz, so it could never reach the chip again, not even to trim it. Use an STK500v2 programmer or a USBasp: Clockwright slows those down by itself.'

const COIL_ROLES: PinRole[] = [
  { id: 'coilA', title: 'Coil, one end', needs: 'output' },
  { id: 'coilB', title: 'Coil, other end', needs: 'output' },
]

function findBoardProblems(design: MovementDesign): Problem[] {
  const { title, clockHz } = boardOf(design)
  if (clockHz === WATCH_CRYSTAL_HZ) return []
  return [
    {
      severity: 'error',
      code: 'board-unsuited',
      message: `A movement keeps time by a 32.768 kHz crystal, which the ${title} cannot run on.`,
      fix: 'Choose the ATtiny45 or the ATtiny85.',
      tab: 'hardware',
      field: 'board',
    },
  ]
}

function movementFirmware(design: MovementDesign): FirmwarePart {
  const { title, rhythm } = STYLES[design.display.style]
  const own = ['app.c', ...rhythm.sources]
  const coil = {
    ...pinDefines('COIL_A', pinOfRole(design, 'coilA')),
    ...pinDefines('COIL_B', pinOfRole(design, 'coilB')),
    PULSE_MS: design.display.pulseMs,
  }
  return {
    sources: [
      ...own.map((name) => `movement/${name}`),
      'hal/avr/watch-crystal.c',
      'hal/avr/storage.c',
    ],
    sections: () => [
      { comment: design.name, defines: coil },
      { comment: `Style: ${title}`, defines: rhythm.defines ?? {} },
    ],
    problems: [],
  }
}

export const movement: DisplayDefinition<typeof movementSchema, MovementDesign> = {
  schema: movementSchema,
  title: 'Movement',
  tabs: ['movement', 'hardware', 'make'],
  lacks: ['rtc', 'dimming'],
  crystalHz: WATCH_CRYSTAL_HZ,
  pinRoles: () => COIL_ROLES,
  defaultPins: (board) =>
    assignPins(board, COIL_ROLES, {
      arduino: { coilA: 'D8', coilB: 'D9' },
      attiny: { coilA: 'PB0', coilB: 'PB1' },
    }),
  problems: findBoardProblems,
  emitters: () => ({
    count: 0,
    primaries: [],
    hands: TICKS_PER_TURN.length,
    idleMa: 0.3,
    pulsing: 'steady',
  }),
  frame: (design, { utcMs }) => handsAt(ticksAt(design, utcMs)),
  reading: readHands,
  drawText: drawDial,
  face: movementFace,
  firmware: movementFirmware,
  emulation: async () => (await import('./emulation')).movementEmulation,
  schematic: movementSchematic,
  ispCautions: () => [
    "Fit the crystal first, and disconnect the coil: its pins also carry the programmer's signals.",
    SLOW_ISP_NOTE,
  ],
}
