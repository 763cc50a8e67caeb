import { tableOf, type Section } from '../../../core/firmware/header'
import { COLOUR_COUNT, type Word, type WordClock } from '../schema'
import { toLedColour, type LedFormat } from './colour'
import type { CurrentLimit } from './current-limit'

/** As in `word-clock/canvas.h`. An ink is one byte, and so is a blend times four. */
const INK_FACE = 1
const INK_FIRST_WORD = 2
const MAX_BLENDS = 63
export const MAX_WORD_COLOURS = 256 - INK_FIRST_WORD

/** The value of the colour setting. The random mode follows the last colour. */
export const colourSetting = ({ colour }: WordClock): number =>
  colour === 'random' ? COLOUR_COUNT : colour

export function wordColours(words: Word[]): string[] {
  return [...new Set(words.flatMap(({ colour }) => colour?.toLowerCase() ?? []))]
}

/** Room for each ink of a phrase to leave, stay and arrive, and for a few cells that change ink. */
function blendCount({ phrases }: WordClock, inks: Map<string, number>): number {
  const counts = phrases.map(
    ({ words }) => new Set([INK_FACE, ...words.map((id) => inks.get(id) ?? INK_FACE)]).size,
  )
  return Math.min(MAX_BLENDS, 3 * Math.max(...counts) + 3)
}

/** For `word-clock/canvas.c` and `phrases.c`, and the colour button. */
export function inksSection(display: WordClock, words: Word[]): Section {
  const own = wordColours(words)
  const inkOf = ({ colour }: Word): number =>
    colour === undefined ? INK_FACE : INK_FIRST_WORD + own.indexOf(colour.toLowerCase())
  const inks = new Map(words.map((word) => [word.id, inkOf(word)]))
  return {
    comment: 'Inks',
    defines: {
      COLOUR_COUNT,
      WORD_INKS: own.length > 0 ? tableOf(words, (word) => [inkOf(word), word.text]) : undefined,
      BLEND_COUNT: own.length > 0 ? blendCount(display, inks) : 4,
    },
  }
}

/** For `word-clock/drivers/ws2812.c`. */
export function coloursSection(
  display: WordClock,
  words: Word[],
  format: LedFormat,
  current: CurrentLimit,
): Section {
  const wireOrder = [...display.panel.channels].map((letter) => 'RGBW'.indexOf(letter))
  return {
    comment: `Colours, in the order ${display.panel.channels}, within ${display.currentLimitMa} mA`,
    defines: {
      COLOURS: tableOf([...display.colours, ...wordColours(words)], (hex) => {
        const { fullSteps, minSteps, shares } = toLedColour(hex, format)
        return [[fullSteps, minSteps, wireOrder.map((channel) => shares[channel]!)], hex]
      }),
      LEVEL_LIMITS: tableOf(display.colours, (hex) => [current.limit(hex), hex]),
      PATTERN_LEVEL_LIMIT: current.patternLimit(),
    },
  }
}
