import { boardOf } from '../../core/hardware/boards'
import {
  GROUND,
  type LedChain,
  type SchematicComponent,
  type Schematic,
} from '../../core/schematic/model'
import { rtcClockComponents } from '../timekeeping/schematic'
import { CHANNEL_MA, DARK_LED_MA } from './leds/current-limit'
import { describeOrder, ledMapOf } from './leds/panel'
import { sizeOf } from './letters/grid'
import { WORD_CLOCK_ROLES } from './pins'
import type { WordClock, WordClockDesign } from './schema'

const LED_VOLTS = 5
/** What a board's own 5 V pin and its USB socket can be trusted with. */
const USB_MA = 500

function chainOf({ rows, panel, front }: WordClock): LedChain {
  const { width, height } = sizeOf(rows)
  const { ledsOfCell, ledsOfDots } = ledMapOf(panel, { width, height })
  const letters = rows.flat().map((text, cell) => ({
    column: cell % width,
    row: Math.floor(cell / width),
    text,
    leds: ledsOfCell[cell]!,
  }))
  const dots = ledsOfDots.map((led, dot) => ({
    ...(front.dots.place === 'below'
      ? { column: width / 2 - 2 + dot, row: height }
      : { column: dot === 1 || dot === 2 ? width : -1, row: dot < 2 ? -1 : height }),
    text: '•',
    leds: [led],
  }))
  return {
    summary: describeOrder(panel),
    stops: [...letters, ...dots].sort((a, b) => a.leds[0]! - b.leds[0]!),
  }
}

export function wordClockSchematic(design: WordClockDesign): Schematic {
  const { rows, panel, currentLimitMa } = design.display
  const { ledCount } = ledMapOf(panel, sizeOf(rows))
  const { supplyVolts } = boardOf(design)
  const type = panel.channels.length === 4 ? 'SK6812 RGBW' : 'WS2812B'
  const unlimitedMa = ledCount * (DARK_LED_MA + panel.channels.length * CHANNEL_MA)
  const peakMa = Math.min(unlimitedMa, Math.max(currentLimitMa, ledCount * DARK_LED_MA))
  const shifted = supplyVolts < LED_VOLTS
  const leds: SchematicComponent = {
    title: 'LED panel',
    detail: `${ledCount} × ${type}`,
    listedAs: `Panel or strip of ${ledCount} ${type} LEDs`,
    terminals: [
      {
        label: 'DIN',
        role: 'data',
        series: shifted ? '74AHCT125 level shifter' : '330 Ω resistor',
      },
      shifted ? { label: '5V', elsewhere: '5 V supply' } : { label: '5V', rail: 'vcc' },
      GROUND,
    ],
    extras: [
      { name: "470 µF capacitor, across the LEDs' supply", count: 1 },
      ...(shifted ? [{ name: '330 Ω resistor, after the level shifter', count: 1 }] : []),
    ],
  }
  const cautions = [
    `The firmware limits the LEDs' current. Other firmware could draw ${(unlimitedMa / 1000).toFixed(1)} A, with every LED white.`,
    shifted &&
      `The board's ${supplyVolts} V is too low a signal for LEDs on 5 V. Put a level shifter in the data line, and join the grounds.`,
    peakMa > USB_MA &&
      'Wire the LEDs straight to the supply, and not through the board or a USB socket. Join the grounds.',
  ]
  return {
    components: [leds, ...rtcClockComponents(design, WORD_CLOCK_ROLES)],
    peakMa,
    cautions: cautions.filter((caution) => caution !== false),
    chain: chainOf(design.display),
  }
}
