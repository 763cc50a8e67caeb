import { isError, type Problem } from '../../../base/problems'
import { translateRegion } from '../../../core/drawing/drawing'
import { boundsOf, translate, signedArea, type Bounds } from '../../../core/geometry/geometry'
import {
  boxContour,
  inflate,
  intersect,
  subtract,
  type Region,
} from '../../../core/geometry/regions'
import type { Front } from '../front-schema'
import { findFaceProblems } from '../letters/problems'
import type { WordClock } from '../schema'
import { listDistinct, memoiseByShape, type Opening, type Plate } from './plate'

/** A problem, with the openings to mark in the plate's picture. */
export interface PlateProblem extends Problem {
  places: Bounds[]
}

/** Material that is exactly as wide as the limit passes. */
const TOLERANCE_MM = 0.01
/**
 * The area of thin material that is tolerated, in units of the limit squared. The wedge inside a V
 * or an M tapers too, but is smaller than this.
 */
const MAX_THIN_AREA_FACTOR = 4

const areaOf = (region: Region): number => region.reduce((sum, one) => sum + signedArea(one), 0)

const boundsOfOpening = (opening: Opening): Bounds =>
  boundsOf(translate(boxContour(boundsOf(opening.shape.flat())), opening))

function problemsOf(
  severity: Problem['severity'],
  code: string,
  openings: Opening[],
  message: (names: string) => string,
  fix: string,
): PlateProblem[] {
  if (openings.length === 0) return []
  const names = listDistinct(openings.map(({ name }) => name))
  const places = openings.map(boundsOfOpening)
  return [{ severity, code, message: message(names), fix, tab: 'make', places }]
}

/** The openings that come within `gapMm` of another, or of the plate's edge. */
function crowdedOpenings({ openings, edge }: Plate, gapMm: number): Opening[] {
  const places = openings.map(boundsOfOpening)
  const inflatedShape = memoiseByShape((shape) => inflate(shape, gapMm / 2, 'round'))
  const inflated = (opening: Opening): Region => translateRegion(inflatedShape(opening), opening)
  const inside = inflate([edge], -gapMm / 2)
  const areNear = (a: Bounds, b: Bounds): boolean =>
    Math.max(a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top) < gapMm
  const clear = inflate([edge], -gapMm)
  return openings.filter(
    (opening, at) =>
      (subtract([boxContour(places[at]!)], clear).length > 0 &&
        subtract(inflated(opening), inside).length > 0) ||
      openings.some(
        (other, index) =>
          index !== at &&
          areNear(places[at]!, places[index]!) &&
          intersect(inflated(opening), inflated(other)).length > 0,
      ),
  )
}

/** Whether a neck or a long sliver of material within a letter is narrower than `limitMm`. */
function hasThinPart(shape: Region, limitMm: number): boolean {
  const inflated = inflate(shape, limitMm / 2, 'round')
  const pieces = inflated.filter((contour) => signedArea(contour) > 0)
  const pockets = inflated.filter((contour) => signedArea(contour) < -(TOLERANCE_MM ** 2))
  if (pieces.length < shape.length || pockets.length > 0) return true
  const filled = subtract(inflate(inflated, -limitMm / 2 - TOLERANCE_MM / 2, 'round'), shape)
  return filled.some((contour) => signedArea(contour) > MAX_THIN_AREA_FACTOR * limitMm ** 2)
}

/** A plate outlasts an edit, so the letters should be right before it is made. */
function unfinishedFace(clock: WordClock): PlateProblem[] {
  const error = findFaceProblems(clock).find(isError)
  if (!error) return []
  const message = `The face is not finished: ${error.message}`
  const fix = 'Mend it before you make the plate.'
  return [{ severity: 'warning', code: 'face-unfinished', message, fix, tab: 'face', places: [] }]
}

/** What is wrong with a plate, however it is made. */
export function findLayoutProblems(plate: Plate, clock: WordClock): PlateProblem[] {
  const letters = plate.openings.filter(({ kind }) => kind === 'letter')
  const isTooTall = memoiseByShape((shape) => {
    const { bottom, top } = boundsOf(shape.flat())
    return Math.max(top, -bottom) > clock.front.pitchDownMm / 2
  })
  return [
    ...problemsOf(
      'error',
      'openings-collide',
      crowdedOpenings(plate, TOLERANCE_MM),
      (names) => `These run into each other, or off the plate: ${names}.`,
      'Make the letters smaller or the margins wider, or move the holes.',
    ),
    ...problemsOf(
      'error',
      'letter-blank',
      letters.filter(({ shape }) => shape.length === 0),
      (names) => `In "${plate.typeface.name}", nothing is left of ${names}.`,
      'Choose another typeface, larger letters or narrower bridges.',
    ),
    ...problemsOf(
      'warning',
      'letter-too-tall',
      letters.filter(isTooTall),
      (names) => `A part of ${names} lies over the next cell, and will light with it.`,
      'Make the letters smaller.',
    ),
    ...unfinishedFace(clock),
  ]
}

/** What is wrong with a plate whose letters go right through it. */
export function findCuttingProblems(plate: Plate, cutting: Front['cutting']): PlateProblem[] {
  const { thinnestMm, kerfMm } = cutting
  const limitMm = thinnestMm - TOLERANCE_MM
  const isThin = memoiseByShape((shape) => hasThinPart(shape, limitMm))
  const isTooFine = memoiseByShape((shape) => {
    const path = inflate(shape, -kerfMm / 2)
    return path.length < shape.length || areaOf(inflate(path, kerfMm / 2)) < 0.9 * areaOf(shape)
  })
  return [
    ...problemsOf(
      'warning',
      'thin-material',
      [...new Set([...plate.openings.filter(isThin), ...crowdedOpenings(plate, limitMm)])],
      (names) => `The material is narrower than ${thinnestMm} mm at ${names}.`,
      'Use larger letters, wider bridges or a lighter typeface.',
    ),
    ...problemsOf(
      'warning',
      'finer-than-kerf',
      plate.openings.filter(isTooFine),
      (names) => `Parts of ${names} are finer than the kerf of ${kerfMm} mm, and will be missing.`,
      'Use larger letters or a bolder typeface.',
    ),
  ]
}
