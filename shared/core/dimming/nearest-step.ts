/** For a display that has only a few brightnesses: `shares` of its full light, rising. */
import { FULL_LEVEL } from './table'

/** The least level of each step. A level takes the nearest by ratio, and only 0 is dark. */
export function stepLevels(shares: readonly number[]): number[] {
  return shares.map((share, at) =>
    at === 0 ? 1 : Math.ceil(FULL_LEVEL * Math.sqrt(share * shares[at - 1]!)),
  )
}

/** 1 is the dimmest step, and 0 is dark. */
export function stepAt(shares: readonly number[], level: number): number {
  return stepLevels(shares).findLastIndex((least) => level >= least) + 1
}

export const shareOfStep = (shares: readonly number[], step: number): number =>
  shares[step - 1] ?? 0

/** Such a display's `lightAtLevel`. */
export const shareAtLevel = (shares: readonly number[], level: number): number =>
  shareOfStep(shares, stepAt(shares, level))

/** That many steps, each the same amount above the last. */
export const evenSteps = (count: number): number[] =>
  Array.from({ length: count }, (_, at) => (at + 1) / count)

/** That many whole numbers from `least` to `most`, each the same factor above the last. */
export const geometricSteps = (least: number, most: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => Math.round(least * (most / least) ** (at / (count - 1))))
