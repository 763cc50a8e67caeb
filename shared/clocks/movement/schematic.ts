import type { Schematic, Terminal } from '../../core/schematic/model'

/** The coil's current at 3.3 V, through both resistors and a coil of about 200 Ω. */
const COIL_MA = 8

const coilEnd = (role: string): Terminal => ({
  label: '',
  role,
  series: '100 Ω resistor',
  shunt: { part: 'Schottky diode', rail: 'ground' },
})

export function movementSchematic(): Schematic {
  return {
    components: [
      {
        title: "Movement's coil",
        detail: 'Cut off from its own chip',
        symbol: 'coil',
        listedAs: 'Quartz movement that ticks (not a sweeping one)',
        terminals: [coilEnd('coilA'), coilEnd('coilB')],
      },
      {
        title: '32.768 kHz crystal',
        detail: 'Close to the chip',
        symbol: 'crystal',
        terminals: [
          { label: '', pin: 'PB3' },
          { label: '', pin: 'PB4' },
        ],
      },
    ],
    peakMa: COIL_MA,
    cautions: [
      "Each diode has its cathode (the ring) on the chip's pin, and its anode on ground.",
      'The 100 Ω resistors are a starting point, for a coil made for 1.5 V. If the hand misses ticks or jumps back, change them or the length of the pulse.',
      "The movement's own 1.5 V cell is too little for the chip. Use two cells, or a step-up converter to 3.3 V.",
    ],
  }
}
