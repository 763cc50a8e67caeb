import { MS_PER_DAY } from '../../base/time/units'
import { crazy, even, lazy, vetinari, wavy, whacky, type Rhythm } from './rhythms'

export interface TickStyle {
  title: string
  summary: string
  /** How long the hands take for 24 hours. */
  dayMs: number
  rhythm: Rhythm
  /**
   * For an irregular style: the furthest that it can ever be behind and ahead at a tick, whatever
   * the seed.
   */
  bound?: { lagSeconds: number; leadSeconds: number }
}

export const SOLAR_DAY_MS = MS_PER_DAY
/** The hour hand goes round twice in a day of the dial. */
const TWO_LUNATIONS_MS = 2 * 2_551_442_877

const steady = (dayMs: number, quickTicks?: number) => ({ dayMs, rhythm: even(dayMs, quickTicks) })

const irregular = (rhythm: Rhythm, lagSeconds: number, leadSeconds: number) => ({
  dayMs: SOLAR_DAY_MS,
  rhythm,
  bound: { lagSeconds, leadSeconds },
})

const STYLE_TABLE = {
  normal: {
    title: 'Normal',
    summary: 'One tick a second, like the movement that it replaces.',
    ...steady(SOLAR_DAY_MS),
  },
  sidereal: {
    title: 'Sidereal',
    summary: 'Follows the stars: a day of 23 h 56 min 4.09 s.',
    ...steady(86_164_090),
  },
  martian: {
    title: 'Martian',
    summary: 'Keeps the day of Mars: 24 h 39 min 35 s.',
    ...steady(88_775_244),
  },
  tidal: {
    title: 'Tidal',
    summary: 'The hour hand goes round once from high tide to high tide, in 12 h 25 min.',
    ...steady(89_428_328),
  },
  lunar: {
    title: 'Lunar',
    summary:
      'The hour hand goes round once from new moon to new moon. It starts with 150 quick ticks.',
    ...steady(TWO_LUNATIONS_MS, 150),
  },
  vetinari: {
    title: 'Vetinari',
    summary: 'Now and then a tick comes a little late, and once in a while it stutters.',
    ...irregular(vetinari, 0.9, 0),
  },
  lazy: {
    title: 'Lazy',
    summary: 'Hurries through up to 30 ticks, and then rests.',
    ...irregular(lazy, 0, 23.2),
  },
  whacky: {
    title: 'Whacky',
    summary: 'One tick in every second, but anywhere in it.',
    ...irregular(whacky, 0.9, 0),
  },
  wavy: {
    title: 'Wavy',
    summary: 'Slows down and speeds up in a wave of 19 s.',
    ...irregular(wavy, 5.5, 0),
  },
  crazy: {
    title: 'Crazy',
    summary: 'Spells of 12 to 36 s at a third of the speed, at full speed, or at five thirds.',
    ...irregular(crazy, 96, 96),
  },
}

export type StyleId = keyof typeof STYLE_TABLE

export const STYLES: Record<StyleId, TickStyle> = STYLE_TABLE
export const STYLE_IDS = Object.keys(STYLE_TABLE) as [StyleId, ...StyleId[]]
