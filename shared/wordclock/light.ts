import type { Emitters, Frame, Moment, Primary } from '../frame'
import { localMinute } from '../time/zones'
import { sizeOf } from './grid'
import { wiringOf } from './panel'
import { wordsAt } from './phrases'
import type { WordClockDesign } from './schema'

/** Red, green, blue and an SK6812's white: the order within a frame, whatever it is on the wire. */
const PRIMARIES: readonly Primary[] = [
  { rgb: [1, 0, 0], candela: 0.405, currentMa: 16, melanopicRatio: 0.003, scotopicRatio: 0.04 },
  { rgb: [0, 1, 0], candela: 0.69, currentMa: 11, melanopicRatio: 1.1, scotopicRatio: 3.2 },
  { rgb: [0, 0, 1], candela: 0.19, currentMa: 15, melanopicRatio: 10, scotopicRatio: 18 },
  { rgb: [1, 1, 1], candela: 1.3, currentMa: 20, melanopicRatio: 0.63, scotopicRatio: 1.7 },
]

/** An emitter is one LED, in the order of the chain. */
export function wordClockEmitters({ display }: WordClockDesign): Emitters {
  const { ledCount } = wiringOf(display.panel, sizeOf(display.rows))
  return {
    count: ledCount,
    primaries: PRIMARIES.slice(0, display.panel.channels.length),
    idleMa: ledCount,
  }
}

export function wordClockFrame({ display, timezone }: WordClockDesign, { utcMs }: Moment): Frame {
  const { ledCount, ledsOfCell } = wiringOf(display.panel, sizeOf(display.rows))
  const channels = display.panel.channels.length
  const frame = new Float32Array(ledCount * channels)
  const faceColour = display.colours[display.colour === 'random' ? 0 : display.colour]!
  for (const word of wordsAt(display, localMinute(timezone, utcMs))) {
    const hex = word.colour ?? faceColour
    const rgb = [1, 3, 5].map((at) => (parseInt(hex.slice(at, at + 2), 16) / 255) ** 2.2)
    for (const led of word.cells.flatMap((cell) => ledsOfCell[cell]!))
      frame.set(rgb, led * channels)
  }
  return frame
}
