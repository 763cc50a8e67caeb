import { formatEstimate, SLEEP_MELANOPIC_LUX, type Figures } from './estimates'
import type { Viewing } from './legibility'

/** In a brighter room the clock is not what keeps anyone awake. */
const SLEEPING_BELOW_LUX = 10
/** A full moon. A clock that gives more than this, and more than the room, is a night light. */
const NIGHT_LIGHT_LUX = 0.25
/** A schedule this many times off is the cause, rather than the curve. */
const SCHEDULE_OFF = 5
/** Light with a higher melanopic ratio has blue or green in it that a filter can take out. */
const WARM_RATIO = 0.2

/** What the builder can still change about a clock's brightness at a moment. */
export interface Leeway {
  canDim: boolean
  canBrighten: boolean
  /** The room light that a clock without a sensor takes for granted. */
  assumed?: { lux: number; time: string }
}

export interface Verdict {
  tone: 'good' | 'warning'
  sentence: string
}

export interface Circumstances extends Viewing, Leeway {
  /** Whether the display has emitters at all. */
  shines: boolean
  isFiltered: boolean
}

const lx = (lux: number): string => `${formatEstimate(lux)} lx`
const warn = (finding: string, help: string): Verdict => ({
  tone: 'warning',
  sentence: `${finding}: ${help}.`,
})

function changeCurve(way: 'lower' | 'raise', { assumed, roomLux }: Circumstances): string {
  if (!assumed) return `${way} the curve at ${lx(roomLux)}`
  const off = way === 'lower' ? assumed.lux / roomLux : roomLux / assumed.lux
  return off > SCHEDULE_OFF
    ? `its schedule assumes ${lx(assumed.lux)} at ${assumed.time}, so ${way} that or fit a light sensor`
    : `${way} the curve at ${lx(assumed.lux)}`
}

function toDarken({ lux, melanopicLux }: Figures, circumstances: Circumstances): string {
  if (circumstances.canDim) return changeCurve('lower', circumstances)
  const filter = melanopicLux > WARM_RATIO * lux ? 'red' : 'darker'
  return `it is at its lowest step, so fit a ${filter} filter or move it away`
}

function toRead({ legibility, luminance }: Figures, circumstances: Circumstances): string {
  const { shines, canBrighten, isFiltered } = circumstances
  if (legibility.limit === 'size' && (luminance > 0 || !shines)) {
    return `bring it within ${formatEstimate(legibility.easyWithinM)} m`
  }
  if (!shines) return 'it has no light of its own, so it needs a lamp'
  if (canBrighten) return changeCurve('raise', circumstances)
  return `it is as bright as it gets, so ${isFiltered ? 'take the filter off' : 'shade it'}`
}

/** One sentence on what matters most, and on what would help. */
export function verdictOn(figures: Figures, circumstances: Circumstances): Verdict {
  const { lux, melanopicLux, legibility, flicker } = figures
  const isBedtime = circumstances.roomLux < SLEEPING_BELOW_LUX
  if (isBedtime && melanopicLux > SLEEP_MELANOPIC_LUX) {
    const finding = `Too bright for sleep, at ${formatEstimate(melanopicLux)} melanopic lux`
    return warn(finding, toDarken(figures, circumstances))
  }
  if (legibility.rating !== 'easy') {
    const finding = legibility.rating === 'hard' ? 'Hard to read' : 'It cannot be read'
    return warn(`${finding} from the pillow`, toRead(figures, circumstances))
  }
  if (isBedtime && lux > Math.max(NIGHT_LIGHT_LUX, circumstances.roomLux)) {
    return warn(
      'Within the advice for sleep, but brighter than a full moon',
      toDarken(figures, circumstances),
    )
  }
  const finding = isBedtime
    ? 'Easy to read, and dark enough to sleep beside'
    : 'Easy to read in this light'
  const reservation =
    flicker?.risk === 'above low risk'
      ? `, though some people notice its flicker at ${formatEstimate(flicker.hz)} Hz`
      : ''
  return { tone: 'good', sentence: `${finding}${reservation}.` }
}
