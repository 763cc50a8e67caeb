/**
 * Maps levels to the few steps of a display. `shares` lists their shares of full light, ascending.
 */
import { FULL_LEVEL } from './table'

/** The lowest level of each step. A level gets the step nearest by ratio, and only 0 is dark. */
export function stepLevels(shares: readonly number[]): number[] {
  return shares.map((share, at) =>
    at === 0 ? 1 : Math.ceil(FULL_LEVEL * Math.sqrt(share * shares[at - 1]!)),
  )
}

/** The step for a level: 1 is the dimmest, and 0 is dark. */
export function stepAt(shares: readonly number[], level: number): number {
  return stepLevels(shares).findLastIndex((threshold) => level >= threshold) + 1
}

export const shareOfStep = (shares: readonly number[], step: number): number =>
  shares[step - 1] ?? 0

/** The `lightAtLevel` of a display with these steps. */
export const shareAtLevel = (shares: readonly number[], level: number): number =>
  shareOfStep(shares, stepAt(shares, level))

/** Evenly spaced shares of full light, ending at 1. */
export const evenSteps = (count: number): number[] =>
  Array.from({ length: count }, (_, at) => (at + 1) / count)

/** A geometric series from `min` to `max`, rounded to whole numbers. */
export const geometricSteps = (min: number, max: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => Math.round(min * (max / min) ** (at / (count - 1))))
