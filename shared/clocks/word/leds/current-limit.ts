/**
 * The current limit, as a ceiling on the level. It is set by the phrase that draws the most
 * current, so the face does not change its brightness with the number of letters.
 */
import { FULL_LEVEL } from '../../../core/dimming/table'
import type { WordClock } from '../schema'
import { dimColour, toLedColour, type LedColour, type LedFormat } from './colour'
import { MINUTE_DOT_COUNT } from './panel'

/** The highest current per channel of any make of LED, which a supply must be sized for. */
export const CHANNEL_MA = 20
export const DARK_LED_MA = 1

/** The most cells that the date's digits and its marker light together. */
const PATTERN_CELLS = 29

/** How many LEDs are lit in each colour. The key '' stands for the face's. */
type Load = Map<string, number>

/**
 * The loads that could draw the most: for each mix of word colours, the one with most LEDs in the
 * face's colour.
 */
function phraseLoads({ words, phrases, panel }: WordClock): Load[] {
  const byId = new Map(words.map((word) => [word.id, word]))
  const dots = panel.minuteDots === 'none' ? 0 : MINUTE_DOT_COUNT
  const loads = new Map<string, Load>()
  for (const phrase of phrases) {
    const load: Load = new Map()
    let [key, faceLeds] = ['', dots]
    for (const id of phrase.words) {
      const { colour, cells } = byId.get(id)!
      const leds = cells.length * panel.ledsPerCell
      if (colour === undefined) {
        faceLeds += leds
      } else {
        load.set(colour, (load.get(colour) ?? 0) + leds)
        key += colour + leds
      }
    }
    if (faceLeds >= (loads.get(key)?.get('') ?? 0)) loads.set(key, load.set('', faceLeds))
  }
  return [...loads.values()]
}

export class CurrentLimit {
  private readonly loads: Load[]
  private readonly colours = new Map<string, LedColour>()

  constructor(
    private readonly display: WordClock,
    private readonly ledCount: number,
    private readonly format: LedFormat,
  ) {
    this.loads = phraseLoads(display)
  }

  /** The most that any phrase draws at that level, dark LEDs included. */
  peakMa(faceColour: string, level: number, loads = this.loads): number {
    const { ditherDepth } = this.format
    const stepsOf = new Map<string, number>()
    let maxSteps = 0
    for (const load of loads) {
      let steps = 0
      for (const [colour, leds] of load) {
        if (!stepsOf.has(colour)) stepsOf.set(colour, this.steps(colour || faceColour, level))
        steps += leds * stepsOf.get(colour)!
      }
      maxSteps = Math.max(maxSteps, steps)
    }
    return this.ledCount * DARK_LED_MA + (maxSteps * CHANNEL_MA) / (255 * ditherDepth)
  }

  /** The wanted level, or the highest below it that keeps the limit. Never dark. */
  limit(faceColour: string, wanted = FULL_LEVEL, loads = this.loads): number {
    const fits = (level: number): boolean =>
      this.peakMa(faceColour, level, loads) <= this.display.currentLimitMa
    if (wanted === 0 || fits(wanted)) return wanted
    let [low, high] = [1, wanted]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (fits(middle)) low = middle
      else high = middle
    }
    return low
  }

  /** The highest level for "set me" and the date, in any of the face's colours. */
  patternLimit(): number {
    const load = new Map([['', PATTERN_CELLS * this.display.panel.ledsPerCell]])
    return Math.min(...this.display.colours.map((hex) => this.limit(hex, FULL_LEVEL, [load])))
  }

  ledColour(hex: string): LedColour {
    const colour = this.colours.get(hex) ?? toLedColour(hex, this.format)
    this.colours.set(hex, colour)
    return colour
  }

  private steps(hex: string, level: number): number {
    const steps = dimColour(this.ledColour(hex), level, this.format.ditherDepth)
    return steps.reduce((sum, each) => sum + each)
  }
}
