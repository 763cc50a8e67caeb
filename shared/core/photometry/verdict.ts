import { formatEstimate, MAX_SLEEP_MELANOPIC_LUX, type LightEstimates } from './estimates'
import type { Viewing } from './legibility'

/** In a brighter room the clock is not what keeps anyone awake. */
const SLEEPING_BELOW_LUX = 10
/** A full moon. A clock that gives more than this, and more than the room, is a night light. */
const NIGHT_LIGHT_LUX = 0.25
/** If the schedule's light is wrong by more than this factor, it is blamed and not the curve. */
const MAX_SCHEDULE_ERROR_RATIO = 5
/** Light with a higher melanopic ratio has blue or green in it that a filter can take out. */
const MAX_WARM_MELANOPIC_RATIO = 0.2

/** What the builder can still change about a clock's brightness at a moment. */
export interface DimmingHeadroom {
  canDim: boolean
  canBrighten: boolean
  /** The room light that a clock without a sensor assumes from its schedule. */
  assumed?: { lux: number; time: string }
}

export interface Verdict {
  tone: 'good' | 'warning'
  sentence: string
}

export interface VerdictContext extends Viewing, DimmingHeadroom {
  /** Whether the display has emitters at all. */
  hasEmitters: boolean
  isFiltered: boolean
}

const lx = (lux: number): string => `${formatEstimate(lux)} lx`
const warn = (finding: string, advice: string): Verdict => ({
  tone: 'warning',
  sentence: `${finding}: ${advice}.`,
})

function curveAdvice(direction: 'lower' | 'raise', { assumed, roomLux }: VerdictContext): string {
  if (!assumed) return `${direction} the curve at ${lx(roomLux)}`
  const errorRatio = direction === 'lower' ? assumed.lux / roomLux : roomLux / assumed.lux
  return errorRatio > MAX_SCHEDULE_ERROR_RATIO
    ? `its schedule assumes ${lx(assumed.lux)} at ${assumed.time}, so ${direction} that or fit a light sensor`
    : `${direction} the curve at ${lx(assumed.lux)}`
}

function darkeningAdvice({ lux, melanopicLux }: LightEstimates, context: VerdictContext): string {
  if (context.canDim) return curveAdvice('lower', context)
  const filter = melanopicLux > MAX_WARM_MELANOPIC_RATIO * lux ? 'red' : 'darker'
  return `it is at its lowest step, so fit a ${filter} filter or move it away`
}

function legibilityAdvice(
  { legibility, luminance }: LightEstimates,
  context: VerdictContext,
): string {
  const { hasEmitters, canBrighten, isFiltered } = context
  if (legibility.limit === 'size' && (luminance > 0 || !hasEmitters)) {
    return `bring it within ${formatEstimate(legibility.easyWithinM)} m`
  }
  if (!hasEmitters) return 'it has no light of its own, so it needs a lamp'
  if (canBrighten) return curveAdvice('raise', context)
  return `it is as bright as it gets, so ${isFiltered ? 'take the filter off' : 'shade it'}`
}

/** One sentence on what matters most, and on what would help. */
export function verdictOn(estimates: LightEstimates, context: VerdictContext): Verdict {
  const { lux, melanopicLux, legibility, flicker } = estimates
  const isBedtime = context.roomLux < SLEEPING_BELOW_LUX
  if (isBedtime && melanopicLux > MAX_SLEEP_MELANOPIC_LUX) {
    const finding = `Too bright for sleep, at ${formatEstimate(melanopicLux)} melanopic lux`
    return warn(finding, darkeningAdvice(estimates, context))
  }
  if (legibility.rating !== 'easy') {
    const finding = legibility.rating === 'hard' ? 'Hard to read' : 'It cannot be read'
    return warn(`${finding} from the pillow`, legibilityAdvice(estimates, context))
  }
  if (isBedtime && lux > Math.max(NIGHT_LIGHT_LUX, context.roomLux)) {
    return warn(
      'Within the advice for sleep, but brighter than a full moon',
      darkeningAdvice(estimates, context),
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
