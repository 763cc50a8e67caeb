/** How a clock with a sensor answers a change of light, sample for sample as its firmware does. */
import { times } from '../../base/text/prose'
import { formatPercent, formatSeconds } from './number-format'
import type { Dimming } from './schema'
import { luxToCounts, MAX_COUNTS } from './sensor'
import { SAMPLE_MS, Smoother, smoothingConstants } from './smoothing'
import type { LightAtLevel } from './steps'
import { levelTable, lookUpLevel } from './table'

export interface Sample {
  seconds: number
  /** What the display would give with no smoothing and no guard band. */
  instant: number
  percent: number
}

export interface Scene {
  title: string
  summary: string
  seconds(smoothing: Dimming['smoothing']): number
  luxAt(seconds: number, smoothing: Dimming['smoothing']): number
  /** The ADC's noise, either way. */
  noiseCounts: number
  verdict(samples: Sample[], smoothing: Dimming['smoothing']): string
}

const NIGHT_LUX = 0.1
const START_SECONDS = 2
const DUSK_SECONDS = 600
/** Within this share of its last value, the light has settled. */
const SETTLED_SHARE = 0.1

const lampOffAt = ({ brighterSeconds }: Dimming['smoothing']): number =>
  START_SECONDS + Math.ceil(3 + 7 * brighterSeconds)

function settlingSeconds(samples: Sample[]): number {
  const goal = samples.at(-1)!.instant
  const last = samples.findLast(({ percent }) => Math.abs(percent - goal) > goal * SETTLED_SHARE)
  return last ? last.seconds - samples[0]!.seconds + SAMPLE_MS / 1000 : 0
}

function countReversals(values: number[]): number {
  const moves = values
    .slice(1)
    .map((value, at) => Math.sign(value - values[at]!))
    .filter(Boolean)
  return moves.filter((move, at) => at > 0 && move !== moves[at - 1]).length
}

const describeTurns = (count: number): string =>
  count === 0 ? 'never turns back' : `turns back ${times(count)}`

export const SCENES = {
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
      const [turns, instant] = (['percent', 'instant'] as const).map((key) =>
        describeTurns(countReversals(samples.map((sample) => sample[key]))),
      )
      return `It ${turns}. With no smoothing and no guard band, it ${instant}.`
    },
  },
} satisfies Record<string, Scene>

export type SceneId = keyof typeof SCENES

/** From −1 to 1, with no pattern that matters here, and the same every time. */
const noiseAt = (sample: number): number => ((sample * sample * Math.SQRT2) % 1) * 2 - 1

export function respond(dimming: Dimming, lightAt: LightAtLevel, scene: Scene): Sample[] {
  const { sensor, smoothing } = dimming
  const table = levelTable({ ...dimming, source: 'sensor' })
  const percents = Array.from(
    { length: MAX_COUNTS + 1 },
    (_, counts) => 100 * lightAt(lookUpLevel(table, counts)),
  )
  const length = Math.ceil((scene.seconds(smoothing) * 1000) / SAMPLE_MS) + 1
  let smoother: Smoother | undefined
  return Array.from({ length }, (_, sample) => {
    const seconds = (sample * SAMPLE_MS) / 1000
    const noisy =
      luxToCounts(sensor, scene.luxAt(seconds, smoothing)) +
      Math.round(scene.noiseCounts * noiseAt(sample))
    const counts = Math.min(MAX_COUNTS, Math.max(0, noisy))
    smoother ??= new Smoother(smoothingConstants(dimming), counts)
    return { seconds, instant: percents[counts]!, percent: percents[smoother.step(counts)]! }
  })
}
