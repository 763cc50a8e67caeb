import type { Section } from '../../../core/firmware/header'
import { COLOUR_COUNT, type Word, type WordClock } from '../schema'
import { toLedColour, type LedFormat } from './colour'
import type { CurrentLimit } from './current-limit'

/** As in `word-clock/canvas.h`. An ink is one byte, and so is a shade times four. */
const INK_FACE = 1
const INK_FIRST_WORD = 2
const MAX_SHADES = 63
export const MAX_WORD_COLOURS = 256 - INK_FIRST_WORD

/** The value of the colour setting. The random mode follows the last colour. */
export const colourSetting = ({ colour }: WordClock): number =>
  colour === 'random' ? COLOUR_COUNT : colour

export function wordColours(words: Word[]): string[] {
  return [...new Set(words.flatMap(({ colour }) => colour?.toLowerCase() ?? []))]
}

/** Room for each ink of a phrase to leave, stay and arrive, and for a few cells that change ink. */
function shadeCount({ phrases }: WordClock, inks: Map<string, number>): number {
  const counts = phrases.map(
    ({ words }) => new Set([INK_FACE, ...words.map((id) => inks.get(id) ?? INK_FACE)]).size,
  )
  return Math.min(MAX_SHADES, 3 * Math.max(...counts) + 3)
}

/** For `word-clock/face.c` and `canvas.c`. */
export function coloursSection(
  display: WordClock,
  words: Word[],
  format: LedFormat,
  current: CurrentLimit,
): Section {
  const own = wordColours(words)
  const inkOf = ({ colour }: Word): number =>
    colour === undefined ? INK_FACE : INK_FIRST_WORD + own.indexOf(colour.toLowerCase())
  const inks = new Map(words.map((word) => [word.id, inkOf(word)]))
  const wireOrder = [...display.panel.channels].map((letter) => 'RGBW'.indexOf(letter))
  return {
    comment: `Colours, within ${display.currentLimitMa} mA`,
    defines: {
      COLOUR_COUNT,
      DEFAULT_COLOUR: colourSetting(display),
      COLOURS: [...display.colours, ...own].map((hex) => {
        const { fullSteps, leastSteps, shares } = toLedColour(hex, format)
        return [fullSteps, leastSteps, wireOrder.map((channel) => shares[channel]!)]
      }),
      WORD_INKS: own.length > 0 ? [...inks.values()] : undefined,
      SHADE_COUNT: own.length > 0 ? shadeCount(display, inks) : 4,
      LEVEL_LIMITS: display.colours.map((hex) => current.limit(hex)),
      PATTERN_LEVEL_LIMIT: current.patternLimit(),
    },
  }
}
