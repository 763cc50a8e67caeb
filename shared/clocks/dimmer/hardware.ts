import type { Problem } from '../../base/problems'
import { boardOf, type Board } from '../../core/hardware/boards'
import { assignPins } from '../../core/hardware/default-pins'
import type { PinAssignment, PinRole } from '../../core/hardware/pins'
import { sensorComponents } from '../../core/schematic/inputs'
import { GROUND, VCC, type Schematic } from '../../core/schematic/model'
import type { DimmerDesign } from './schema'

/** The highest CPU clock for which these chips are rated at the clock's 3.3 V. */
const MAX_CLOCK_HZ = 10_000_000

export const DIMMER_ROLES: PinRole[] = [
  { id: 'input1', title: 'Pulses in, pair 1', needs: 'input' },
  { id: 'output1', title: 'Pulses out, pair 1', needs: 'output' },
  { id: 'input2', title: 'Pulses in, pair 2', needs: 'input' },
  { id: 'output2', title: 'Pulses out, pair 2', needs: 'output' },
  { id: 'sensor', title: 'Light sensor', needs: 'analog' },
]

export function dimmerPins(board: Board): PinAssignment {
  return assignPins(board, DIMMER_ROLES, {
    arduino: { input1: 'D2', output1: 'D4', input2: 'D3', output2: 'D5', sensor: 'A0' },
    attiny: { input1: 'PB0', output1: 'PB4', input2: 'PB1', output2: 'PB3', sensor: 'PB2' },
  })
}

export function findSupplyProblems(design: DimmerDesign): Problem[] {
  const { title, clockHz } = boardOf(design)
  if (clockHz <= MAX_CLOCK_HZ) return []
  return [
    {
      severity: 'warning',
      code: 'dimmer-supply',
      message: `The clock runs on 3.3 V, which is too little for the ${title} at ${clockHz / 1e6} MHz.`,
      fix: 'Use a board that runs at 8 MHz.',
      tab: 'hardware',
      field: 'board',
    },
  ]
}

export const ISP_CAUTION =
  "Take the chip out of the clock first. The programmer's signals and its 5 V must not reach the clock's controller."

export function dimmerSchematic(design: DimmerDesign): Schematic {
  return {
    components: [
      {
        title: "The clock's controller",
        detail: 'Its side of the two cut tracks',
        listedAs: false,
        terminals: [
          { label: 'Pair 1', role: 'input1' },
          { label: 'Pair 2', role: 'input2' },
          { ...VCC, label: '3.3 V' },
          GROUND,
        ],
      },
      {
        title: "The clock's digit transistors",
        detail: 'Their side of the two cut tracks',
        listedAs: false,
        terminals: [
          { label: 'Pair 1', role: 'output1' },
          { label: 'Pair 2', role: 'output2' },
        ],
      },
      ...sensorComponents(design),
    ],
    supplyVolts: 3.3,
    peakMa: 1,
    cautions: [
      "Power the chip from the clock's own 3.3 V, and from nothing else.",
      "Cut each track on the controller's side of any resistor, so that the transistor keeps it.",
    ],
  }
}
