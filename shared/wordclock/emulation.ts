import type { Emulation } from '../emulator/emulation'
import { fittedButtons } from '../emulator/parts/buttons'
import { Ws2812Chain } from '../emulator/parts/ws2812'
import { wireRtcClock } from '../emulator/rtc-clock'
import type { Moment } from '../frame'
import type { Difference } from '../proof/compare'
import { rtcClockProof } from '../proof/rtc-clock'
import { listOf } from '../text/prose'
import { localMinute } from '../time/zones'
import { sizeOf } from './grid'
import { wiringOf } from './panel'
import { wordsAt } from './phrases'
import { WORD_CLOCK_ROLES } from './pins'
import type { WordClockDesign } from './schema'

/** Less than half of the finest step, which dithering makes a quarter of 1/255. */
const TOLERANCE = { share: 0, floor: 0.1 / 255 }
const MOST_NAMED = 4

function explainWords(
  design: WordClockDesign,
  { dark, stray }: Difference,
  moment: Moment,
): string {
  const { display } = design
  const size = sizeOf(display.rows)
  const { ledsOfCell } = wiringOf(display.panel, size)
  const letters = display.rows.flat()
  function nameOf(led: number): string {
    const cell = ledsOfCell.findIndex((leds) => leds.includes(led))
    if (cell < 0) return `LED ${led}`
    const place = `row ${Math.floor(cell / size.width) + 1}, column ${(cell % size.width) + 1}`
    return `${letters[cell] || 'the free cell'} (${place})`
  }
  const namesOf = (leds: number[]): string => listOf([...new Set(leds.map(nameOf))], MOST_NAMED)
  const broken = wordsAt(display, localMinute(design.timezone, moment.utcMs))
    .filter(({ cells }) =>
      cells.some((cell) => ledsOfCell[cell]!.some((led) => dark.includes(led))),
    )
    .map(({ text }) => text)
  return [
    broken.length > 0 && `The firmware gets ${listOf(broken, MOST_NAMED)} wrong.`,
    dark.length > 0 && `Dark, but should be lit: ${namesOf(dark)}.`,
    stray.length > 0 && `Lit, but should be dark: ${namesOf(stray)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

const buttons = (design: WordClockDesign) => fittedButtons(design, WORD_CLOCK_ROLES)

export const wordClockEmulation: Emulation<WordClockDesign> = {
  startMs: 300,
  buttons,
  wire(circuit, design) {
    wireRtcClock(circuit, design, buttons(design))
    const data = circuit.pin('data')
    if (data) new Ws2812Chain(circuit, data, design.display.panel.channels)
  },
  proof: (design, nowMs) =>
    rtcClockProof(design, nowMs, {
      tolerance: TOLERANCE,
      explain: (difference, moment) => explainWords(design, difference, moment),
    }),
}
