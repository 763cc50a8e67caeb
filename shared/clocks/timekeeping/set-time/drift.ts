/** What a clock's error says about its RTC. */
import { MS_PER_DAY } from '../../../base/time/units'

/** Setting and reading are each good to about 50 ms, which in three days is under 0.3 ppm. */
const MIN_SPAN_MS = 3 * MS_PER_DAY
/** More than a DS3231 can be off: the time was set in another way, or this is another clock. */
const MAX_PPM = 20
/** One step of the DS3231's aging offset, at 25 °C. A positive step slows the clock. */
const PPM_PER_STEP = 0.1
/** A smaller correction is within the error of the measurement. */
const MIN_STEPS = 3

export interface Drift {
  /** How far the clock was ahead. */
  offsetMs: number
  /** The time since this computer last set the clock. */
  spanMs?: number
  ppm?: number
  /** The DS3231 aging offset that is set, and the one that would cancel the drift. */
  aging?: { current: number; suggested: number }
}

export function assessDrift(offsetMs: number, spanMs?: number, aging?: number): Drift {
  if (!spanMs || spanMs < MIN_SPAN_MS) return { offsetMs, spanMs }
  const ppm = (offsetMs / spanMs) * 1e6
  if (aging === undefined || Math.abs(ppm) > MAX_PPM) return { offsetMs, spanMs, ppm }
  const suggested = Math.max(-128, Math.min(127, aging + Math.round(ppm / PPM_PER_STEP)))
  const helps = Math.abs(suggested - aging) >= MIN_STEPS
  return { offsetMs, spanMs, ppm, aging: helps ? { current: aging, suggested } : undefined }
}

function describeSpan(spanMs: number): string {
  const seconds = spanMs / 1000
  if (seconds < 100) return `${seconds.toFixed(1)} s`
  if (seconds < 7200) return `${Math.round(seconds / 60)} minutes`
  if (seconds < 172_800) return `${Math.round(seconds / 3600)} hours`
  return `${Math.round(seconds / 86_400)} days`
}

export function describeDrift(drift?: Drift): string {
  if (!drift) return 'It did not know the time before.'
  const { offsetMs, spanMs, ppm } = drift
  const error =
    Math.abs(offsetMs) < 100
      ? 'right to within 0.1 s'
      : `${describeSpan(Math.abs(offsetMs))} ${offsetMs > 0 ? 'fast' : 'slow'}`
  const since = spanMs ? `, ${describeSpan(spanMs)} after it was last set` : ''
  const rate = ppm === undefined ? '' : ` (${ppm > 0 ? '+' : ''}${ppm.toFixed(1)} ppm)`
  return `It was ${error}${since}${rate}.`
}
