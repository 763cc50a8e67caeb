import type { Emitters, Frame, Moment, Primary } from '../../../base/frame'
import { wallClock } from '../../../base/time/zones'
import { levelTable, steadyLevel, type LevelTable } from '../../../core/dimming/table'
import { sizeOf } from '../letters/grid'
import { wordsAt } from '../phrases/lookup'
import { stepAt, stepsOf } from '../phrases/steps'
import { COLOUR_COUNT, type WordClock, type WordClockDesign } from '../schema'
import { dimColour, randomColour, toLedColour, type LedFormat } from './colour'
import { CurrentLimit, DARK_LED_MA } from './current-limit'
import { ledMapOf, type LedMap } from './panel'
import { DITHER_CYCLE_US, ledFormat } from './timing'

/** Red, green, blue and an SK6812's white: the order within a frame, whatever it is on the wire. */
const PRIMARIES: readonly Primary[] = [
  { rgb: [1, 0, 0], candela: 0.405, currentMa: 16, melanopicRatio: 0.003, scotopicRatio: 0.04 },
  { rgb: [0, 1, 0], candela: 0.69, currentMa: 11, melanopicRatio: 1.1, scotopicRatio: 3.2 },
  { rgb: [0, 0, 1], candela: 0.19, currentMa: 15, melanopicRatio: 10, scotopicRatio: 18 },
  { rgb: [1, 1, 1], candela: 1.3, currentMa: 20, melanopicRatio: 0.63, scotopicRatio: 1.7 },
]

const WS2812_PWM_HZ = 2000
const SK6812_PWM_HZ = 1200

/** An emitter is one LED, in the order of the chain. */
export function wordClockEmitters({ display }: WordClockDesign): Emitters {
  const { ledCount } = ledMapOf(display.panel, sizeOf(display.rows))
  const { channelCount, ditherDepth } = ledFormat(display, ledCount)
  return {
    count: ledCount,
    primaries: PRIMARIES.slice(0, channelCount),
    idleMa: ledCount * DARK_LED_MA,
    pulsing: {
      hz: channelCount === 4 ? SK6812_PWM_HZ : WS2812_PWM_HZ,
      scanned: false,
      ...(ditherDepth > 1 && { dither: { hz: 1e6 / DITHER_CYCLE_US, steps: 255 } }),
    },
  }
}

const minuteOf = (wall: Date): number => wall.getUTCHours() * 60 + wall.getUTCMinutes()

function faceColourAt({ colour, colours, phrases }: WordClock, wall: Date): string {
  if (colour !== 'random') return colours[colour]!
  const steps = stepsOf(phrases)
  const slot = Math.floor(stepAt(steps, minuteOf(wall)) / steps.stepsPerRandomColour)
  return colours[randomColour(slot, wall.getUTCDate(), COLOUR_COUNT)]!
}

/** The light at each level, in the clock's starting colour. A darker colour has fewer steps. */
export function wordClockLightAtLevel({ display }: WordClockDesign): (level: number) => number {
  const { ledCount } = ledMapOf(display.panel, sizeOf(display.rows))
  const format = ledFormat(display, ledCount)
  const hex = display.colours[display.colour === 'random' ? 0 : display.colour]!
  const colour = toLedColour(hex, format)
  const ceiling = new CurrentLimit(display, ledCount, format).limit(hex)
  return (level) => {
    const steps = dimColour(colour, Math.min(level, ceiling), format.ditherDepth)
    return Math.min(1, Math.max(...steps) / Math.max(colour.fullSteps, 1))
  }
}

/** Exactly the light at which the firmware settles: each byte over 255, or its dithered mean. */
export class FacePainter {
  private readonly wiring: LedMap
  private readonly format: LedFormat
  private readonly current: CurrentLimit
  private readonly levels: LevelTable
  private patternLimit?: number

  constructor(private readonly design: WordClockDesign) {
    const { display } = design
    this.wiring = ledMapOf(display.panel, sizeOf(display.rows))
    this.format = ledFormat(display, this.wiring.ledCount)
    this.levels = levelTable(design.dimming)
    this.current = new CurrentLimit(display, this.wiring.ledCount, this.format)
  }

  frameAt({ utcMs, roomLux }: Moment): Frame {
    const { display, dimming, timezone } = this.design
    const wall = wallClock(timezone, utcMs)
    const minute = minuteOf(wall)
    const faceColour = faceColourAt(display, wall)
    const level = this.current.limit(faceColour, steadyLevel(dimming, minute, roomLux, this.levels))
    const frame = this.darkFrame()
    // Where two words share a cell, the one that the design lists later wins, as on the chip.
    const lit = new Set(wordsAt(display, minute))
    for (const { cells, colour } of display.words.filter((word) => lit.has(word))) {
      this.light(frame, this.ledsOf(cells), colour ?? faceColour, level)
    }
    this.light(frame, this.wiring.ledsOfDots.slice(0, minute % 5), faceColour, level)
    return frame
  }

  /**
   * A frame of cells that are not words, such as the date's digits. The UTC fields of `wall` hold
   * the local time.
   */
  patternFrame(cells: number[], wall: Date, level: number): Frame {
    const frame = this.darkFrame()
    this.patternLimit ??= this.current.patternLimit()
    const colour = faceColourAt(this.design.display, wall)
    this.light(frame, this.ledsOf(cells), colour, Math.min(level, this.patternLimit))
    return frame
  }

  private darkFrame(): Frame {
    return new Float32Array(this.wiring.ledCount * this.format.channelCount)
  }

  private ledsOf(cells: number[]): number[] {
    return cells.flatMap((cell) => this.wiring.ledsOfCell[cell]!)
  }

  private light(frame: Frame, leds: number[], hex: string, level: number): void {
    const { channelCount, ditherDepth } = this.format
    const steps = dimColour(this.current.ledColour(hex), level, ditherDepth)
    const shares = steps.map((count) => count / (255 * ditherDepth))
    for (const led of leds) frame.set(shares, led * channelCount)
  }
}

export const wordClockFrame = (design: WordClockDesign, moment: Moment): Frame =>
  new FacePainter(design).frameAt(moment)
