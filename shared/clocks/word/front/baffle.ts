/** The printed baffle. It lies on its front, so its notches are on top and it needs no support. */
import { UserError } from '../../../base/errors'
import { meshOfBlocks } from '../../../core/drawing/blocks'
import { consecutivePairs, splitAtMarks } from '../../../core/drawing/split'
import type { Triangle, Vertex } from '../../../core/drawing/stl'
import type { Bounds } from '../../../core/geometry/geometry'
import { LED_SIDE_MM, MINUTE_DOT_COUNT } from '../leds/panel'
import { sizeOf } from '../letters/grid'
import type { WordClock } from '../schema'

/** A part that fits the bed, where it lies in the whole baffle. */
export interface BafflePiece extends Bounds {
  /** The centre lines of its walls. */
  wallsAcross: number[]
  wallsDown: number[]
}

const GAP_MM = 5
/** The widest notch, as a share of the wall between two corners. */
const MAX_NOTCH_SHARE = 0.92

export function refuseThickWalls({ front }: WordClock, wallMm: number): void {
  const pitchMm = Math.min(front.pitchAcrossMm, front.pitchDownMm)
  if (wallMm <= pitchMm / 2) return
  throw new UserError(`Walls of ${wallMm} mm would fill most of a ${pitchMm} mm cell.`, {
    fix: `Make them ${Math.floor(5 * pitchMm) / 10} mm or less.`,
  })
}

/** A notch leaves at least half of a wall's height, and a little of it on either side. */
export function notchOf({ front, panel }: WordClock, wallMm: number) {
  const { notchWidthMm, notchDepthMm, depthMm } = front.baffle
  const pitchMm = panel.runs === 'rows' ? front.pitchDownMm : front.pitchAcrossMm
  return {
    widthMm: Math.min(notchWidthMm, MAX_NOTCH_SHARE * (pitchMm - wallMm)),
    depthMm: Math.min(notchDepthMm, 0.4 * depthMm),
  }
}

const wallsOf = (cells: number, pitchMm: number, wallMm: number): number[] =>
  Array.from({ length: cells + 1 }, (_, at) => wallMm / 2 + at * pitchMm)

/** Seams run along the middle of a wall: each cell stays closed, and the pitch stays true. */
function seams(walls: number[], wallMm: number, bedMm: number): number[] | undefined {
  return splitAtMarks([0, ...walls.slice(1, -1), walls.at(-1)! + wallMm / 2], bedMm)
}

function gridPieces(clock: WordClock): BafflePiece[] {
  const { pitchAcrossMm, pitchDownMm, baffle } = clock.front
  const { wallMm, bedWidthMm, bedDepthMm } = baffle
  const { width, height } = sizeOf(clock.rows)
  const wallsAcross = wallsOf(width, pitchAcrossMm, wallMm)
  const wallsDown = wallsOf(height, pitchDownMm, wallMm)
  const onBed = (acrossMm: number, downMm: number): BafflePiece[][] => {
    const [columns, rows] = [seams(wallsAcross, wallMm, acrossMm), seams(wallsDown, wallMm, downMm)]
    if (!columns || !rows) return []
    const pieces = consecutivePairs(rows).flatMap(([bottom, top]) =>
      consecutivePairs(columns).map(([left, right]) => ({
        left,
        right,
        bottom,
        top,
        wallsAcross,
        wallsDown,
      })),
    )
    return [pieces]
  }
  const [fewest] = [...onBed(bedWidthMm, bedDepthMm), ...onBed(bedDepthMm, bedWidthMm)].sort(
    (a, b) => a.length - b.length,
  )
  if (fewest) return fewest
  throw new UserError(`Not even one cell fits a bed of ${bedWidthMm} × ${bedDepthMm} mm.`, {
    fix: "Check the bed's size, or cut the baffle as strips.",
  })
}

/** A small well for each minute dot, beneath the grid. */
function dotWells({ front, panel }: WordClock): BafflePiece[] {
  if (panel.minuteDots === 'none') return []
  const { wallMm } = front.baffle
  const sideMm = Math.max(front.dots.diameterMm, LED_SIDE_MM) + 1 + 2 * wallMm
  return Array.from({ length: MINUTE_DOT_COUNT }, (_, dot) => {
    const [left, bottom] = [dot * (sideMm + GAP_MM), -sideMm - GAP_MM]
    const walls = (from: number): number[] => [from + wallMm / 2, from + sideMm - wallMm / 2]
    const bounds = { left, right: left + sideMm, bottom, top: bottom + sideMm }
    return { ...bounds, wallsAcross: walls(left), wallsDown: walls(bottom) }
  })
}

export function bafflePieces(clock: WordClock): { grid: BafflePiece[]; wells: BafflePiece[] } {
  refuseThickWalls(clock, clock.front.baffle.wallMm)
  return { grid: gridPieces(clock), wells: dotWells(clock) }
}

/** How far to move each piece, so that they lie side by side without touching. */
export function pieceOffset(pieces: BafflePiece[], piece: BafflePiece): [number, number] {
  if (piece.bottom < 0) return [0, 0]
  const grid = pieces.filter(({ bottom }) => bottom >= 0)
  const rank = (side: 'left' | 'bottom'): number =>
    new Set(grid.map((other) => other[side]).filter((mm) => mm < piece[side])).size
  return [GAP_MM * rank('left'), GAP_MM * rank('bottom')]
}

export function pieceMesh(
  clock: WordClock,
  piece: BafflePiece,
  [byX, byY]: [number, number],
): Triangle[] {
  const { wallMm, depthMm } = clock.front.baffle
  const notch = notchOf(clock, wallMm)
  const inRows = clock.panel.runs === 'rows'
  const strips = consecutivePairs(inRows ? piece.wallsDown : piece.wallsAcross).map(
    ([from, to]) => ({
      middle: (from + to) / 2,
      widthMm: Math.min(notch.widthMm, MAX_NOTCH_SHARE * (to - from - wallMm)),
    }),
  )
  const notchSides = strips
    .filter(({ widthMm }) => widthMm > 0)
    .flatMap(({ middle, widthMm }) => [middle - widthMm / 2, middle + widthMm / 2])
  const planes = (walls: number[], more: number[], from: number, to: number): number[] =>
    [from, to, ...more, ...walls.flatMap((mm) => [mm - wallMm / 2, mm + wallMm / 2])].filter(
      (mm) => mm >= from && mm <= to,
    )
  const inWall = (walls: number[], mm: number): boolean =>
    walls.some((wall) => Math.abs(wall - mm) < wallMm / 2)
  const inNotch = (mm: number, z: number): boolean =>
    z > depthMm - notch.depthMm &&
    strips.some(({ middle, widthMm }) => Math.abs(mm - middle) < widthMm / 2)

  const mesh = meshOfBlocks(
    [
      planes(piece.wallsAcross, inRows ? [] : notchSides, piece.left, piece.right),
      planes(piece.wallsDown, inRows ? notchSides : [], piece.bottom, piece.top),
      [0, ...(notch.widthMm > 0 ? [depthMm - notch.depthMm] : []), depthMm],
    ],
    (x, y, z) =>
      (inWall(piece.wallsAcross, x) || inWall(piece.wallsDown, y)) && !inNotch(inRows ? y : x, z),
  )
  const shifted = ([x, y, z]: Vertex): Vertex => [x + byX, y + byY, z]
  return mesh.map(([a, b, c]) => [shifted(a), shifted(b), shifted(c)])
}
