/** Simulates a sensor clock's response to changing light, sample for sample like its firmware. */
import { times } from '../../base/text/prose'
import { formatPercent, formatSeconds } from './number-format'
import type { Dimming } from './schema'
import { luxToCounts, MAX_COUNTS } from './sensor'
import { SAMPLE_MS, Smoother, smoothingConstants } from './smoothing'
import type { LightAtLevel } from './steps'
import { levelTable, lookUpLevel } from './table'

export interface ResponseSample {
  seconds: number
  /** What the display would give with no smoothing and no guard band. */
  instant: number
  percent: number
}

export interface LightScenario {
  title: string
  summary: string
  seconds(smoothing: Dimming['smoothing']): number
  luxAt(seconds: number, smoothing: Dimming['smoothing']): number
  /** Peak ADC noise, in counts. */
  noiseCounts: number
  verdict(samples: ResponseSample[], smoothing: Dimming['smoothing']): string
}

const NIGHT_LUX = 0.1
const START_SECONDS = 2
const DUSK_SECONDS = 600
/** The output counts as settled once it stays within this share of its final value. */
const SETTLED_SHARE = 0.1

const lampOffAt = ({ brighterSeconds }: Dimming['smoothing']): number =>
  START_SECONDS + Math.ceil(3 + 7 * brighterSeconds)

function settlingSeconds(samples: ResponseSample[]): number {
  const finalPercent = samples.at(-1)!.instant
  const last = samples.findLast(
    ({ percent }) => Math.abs(percent - finalPercent) > finalPercent * SETTLED_SHARE,
  )
  return last ? last.seconds - samples[0]!.seconds + SAMPLE_MS / 1000 : 0
}

function countReversals(values: number[]): number {
  const moves = values
    .slice(1)
    .map((value, at) => Math.sign(value - values[at]!))
    .filter(Boolean)
  return moves.filter((move, at) => at > 0 && move !== moves[at - 1]).length
}

const describeReversals = (count: number): string =>
  count === 0 ? 'never turns back' : `turns back ${times(count)}`

export const SCENARIOS = {
  lamp: {
    title: 'Lamp',
    summary: 'A lamp of 150 lx goes on in a dark room, and off again.',
    seconds: (smoothing) => lampOffAt(smoothing) + Math.ceil(3 + 9 * smoothing.darkerSeconds),
    luxAt: (seconds, smoothing) =>
      seconds >= START_SECONDS && seconds < lampOffAt(smoothing) ? 150 : NIGHT_LUX,
    noiseCounts: 0,
    verdict(samples, smoothing) {
      const offAt = lampOffAt(smoothing)
      const [on, off] = [
        samples.filter(({ seconds }) => seconds >= START_SECONDS && seconds < offAt),
        samples.filter(({ seconds }) => seconds >= offAt),
      ].map((part) => formatSeconds(settlingSeconds(part)))
      return `It comes within 10 % in ${on} after the lamp goes on, and in ${off} after it goes off.`
    },
  },
  headlights: {
    title: 'Headlights',
    summary: 'A car passes at night, and throws up to 20 lx on the clock for two seconds.',
    seconds: ({ darkerSeconds }) => Math.ceil(8 + 4 * darkerSeconds),
    luxAt(seconds) {
      const share = (seconds - START_SECONDS) / 2
      return NIGHT_LUX + (share > 0 && share < 1 ? 20 * Math.sin(Math.PI * share) ** 2 : 0)
    },
    noiseCounts: 0,
    verdict(samples) {
      const [peak, instant] = (['percent', 'instant'] as const).map((key) =>
        formatPercent(Math.max(...samples.map((sample) => sample[key]))),
      )
      return `The display goes from ${formatPercent(samples[0]!.percent)} to ${peak}. Unsmoothed, it would reach ${instant}.`
    },
  },
  dusk: {
    title: 'Dusk',
    summary: 'The light fades from 100 to 0.1 lx in ten minutes, with a count of noise either way.',
    seconds: () => DUSK_SECONDS,
    luxAt: (seconds) => 100 * (NIGHT_LUX / 100) ** (seconds / DUSK_SECONDS),
    noiseCounts: 1,
    verdict(samples) {
      const [reversals, instant] = (['percent', 'instant'] as const).map((key) =>
        describeReversals(countReversals(samples.map((sample) => sample[key]))),
      )
      return `It ${reversals}. With no smoothing and no guard band, it ${instant}.`
    },
  },
} satisfies Record<string, LightScenario>

export type ScenarioId = keyof typeof SCENARIOS

/** Deterministic pseudo-random noise from −1 to 1. */
const noiseAt = (sample: number): number => ((sample * sample * Math.SQRT2) % 1) * 2 - 1

export function simulateResponse(
  dimming: Dimming,
  lightAt: LightAtLevel,
  scenario: LightScenario,
): ResponseSample[] {
  const { sensor, smoothing } = dimming
  const table = levelTable({ ...dimming, source: 'sensor' })
  const percents = Array.from(
    { length: MAX_COUNTS + 1 },
    (_, counts) => 100 * lightAt(lookUpLevel(table, counts)),
  )
  const length = Math.ceil((scenario.seconds(smoothing) * 1000) / SAMPLE_MS) + 1
  let smoother: Smoother | undefined
  return Array.from({ length }, (_, sample) => {
    const seconds = (sample * SAMPLE_MS) / 1000
    const noisy =
      luxToCounts(sensor, scenario.luxAt(seconds, smoothing)) +
      Math.round(scenario.noiseCounts * noiseAt(sample))
    const counts = Math.min(MAX_COUNTS, Math.max(0, noisy))
    smoother ??= new Smoother(smoothingConstants(dimming), counts)
    return { seconds, instant: percents[counts]!, percent: percents[smoother.step(counts)]! }
  })
}
