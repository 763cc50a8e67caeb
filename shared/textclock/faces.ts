/** The pieces that the text displays' faces are made of. A board's front is at z = 0. */
import type { Face, FaceWindow, Part, Place, Print, SimpleShape } from '../face/model'
import { segmentPolygons, type CharacterSize } from '../face/segments'
import { SEGMENT_NAMES, type SegmentCount } from '../fonts/schema'
import type { Glow } from './glow'

export const PIN_PITCH_MM = 2.54
export const BOARD_MM = 1.6
const [GOLD, SILK] = ['#c9a548', '#d9dbd6']

export const rect = (widthMm: number, heightMm: number, radiusMm = 0.2): SimpleShape => ({
  kind: 'rect',
  widthMm,
  heightMm,
  radiusMm,
})

export const circle = (diameterMm: number): SimpleShape => ({ kind: 'circle', diameterMm })

/** The middles of so many things in a row about 0. */
export const spaced = (count: number, pitchMm: number): number[] =>
  Array.from({ length: count }, (_, at) => (at - (count - 1) / 2) * pitchMm)

export const inRow = (count: number, pitchMm: number, place: Place = {}): Place[] =>
  spaced(count, pitchMm).map((xMm) => ({ ...place, xMm }))

export function slab(
  shape: SimpleShape,
  depthMm: number,
  material: Part['material'],
  colour: string,
  place: Place,
): Part {
  return { form: 'slab', shape, depthMm, material, colour, ...place }
}

export const silk = (text: string, heightMm: number, place: Place): Print => ({
  shape: { kind: 'text', text, heightMm },
  colour: SILK,
  ...place,
})

/** A row of solder pads. */
export const pads = (count: number, yMm: number): Print[] =>
  inRow(count, PIN_PITCH_MM, { yMm }).flatMap((place) => [
    { shape: circle(1.6), colour: GOLD, ...place },
    { shape: circle(0.8), colour: '#141414', ...place },
  ])

export const corners = (widthMm: number, heightMm: number, insetMm: number): Place[] =>
  [-1, 1].flatMap((across) =>
    [-1, 1].map((up) => ({
      xMm: across * (widthMm / 2 - insetMm),
      yMm: up * (heightMm / 2 - insetMm),
    })),
  )

interface Carrier {
  widthMm: number
  heightMm: number
  colour: string
  label: string
  padCount: number
}

/** An upright circuit board, with its holes, a header along the top and a name along the bottom. */
export function carrier({ widthMm, heightMm, colour, label, padCount }: Carrier) {
  const holes = corners(widthMm, heightMm, 2.6)
  const board = slab(rect(widthMm, heightMm, 2), BOARD_MM, 'board', colour, {})
  const foot = slab(rect(0.6 * widthMm, 2.4, 0.5), 0.5 * heightMm, 'plastic', '#17181a', {
    yMm: 1.2 - heightMm / 2,
    zMm: -BOARD_MM,
  })
  const drilled = { ...board, holes: holes.map((place) => ({ shape: circle(2.2), ...place })) }
  const rings = holes.map((place) => ({
    ...slab(circle(3.8), 0.06, 'metal', GOLD, { ...place, zMm: 0.06 }),
    holes: [{ shape: circle(2.2) }],
  }))
  return {
    widthMm,
    heightMm,
    parts: [drilled, foot, ...rings] as Part[],
    prints: [...pads(padCount, heightMm / 2 - 2.2), silk(label, 1.2, { yMm: 2.2 - heightMm / 2 })],
  }
}

/** A window for each segment of each character. `hasPoint` says which have that too. */
export function segmentWindows(
  count: SegmentCount,
  size: CharacterSize,
  places: Place[],
  hasPoint = true,
): FaceWindow[] {
  const names = SEGMENT_NAMES[count]
  const polygons = segmentPolygons(count, size)
  return places.flatMap((place, pick) =>
    names.slice(0, hasPoint ? undefined : -1).map((name, at) => ({
      shape: { kind: 'polygon', points: polygons[name]! },
      emitters: [pick * names.length + at],
      pick,
      ...place,
    })),
  )
}

export interface DotGrid {
  columns: number
  rows: number
  /** From edge to edge of the outer dots. */
  widthMm: number
  heightMm: number
  dotMm: number
}

/** Bare LED dies in a clear package, on a dark substrate with the gold tracks of their rows. */
export function dotPackage(
  body: [number, number, number],
  grid: DotGrid,
  places: Place[],
  tint: string,
) {
  const [widthMm, heightMm, depthMm] = body
  const { columns, rows, dotMm } = grid
  const zMm = 0.6 * depthMm
  const across = spaced(columns, (grid.widthMm - dotMm) / (columns - 1))
  const down = spaced(rows, (grid.heightMm - dotMm) / (rows - 1)).reverse()
  const windows = places.flatMap(({ xMm = 0, yMm = 0 }, pick) =>
    down.flatMap((y, row) =>
      across.map((x, column): FaceWindow => ({
        shape: rect(dotMm, dotMm, 0),
        ...{ xMm: xMm + x, yMm: yMm + y, zMm: zMm + 0.1 },
        emitters: [(pick * rows + row) * columns + column],
        pick,
      })),
    ),
  )
  const reach = grid.widthMm / 2 + 0.25
  const track = { kind: 'line', from: [-reach, 0], to: [reach, 0], widthMm: 0.07 } as const
  const prints = places.flatMap(({ xMm, yMm = 0 }) =>
    down.map((y): Print => ({ shape: track, colour: '#382d16', xMm, yMm: yMm + y - dotMm, zMm })),
  )
  const parts = [
    slab(rect(widthMm - 0.3, heightMm - 0.6), zMm, 'plastic', '#0c0b0a', { zMm }),
    slab(rect(widthMm, heightMm, 0.5), depthMm, 'glass', tint, { zMm: depthMm }),
  ]
  return { parts, prints, windows }
}

export function dotFace(board: Carrier, ...display: Parameters<typeof dotPackage>): Face {
  const { parts, prints, ...size } = carrier(board)
  const own = dotPackage(...display)
  return {
    ...size,
    parts: [...parts, ...own.parts],
    prints: [...prints, ...own.prints],
    windows: own.windows,
    optics: { unlit: '#2e2923', haloMm: 1.8 * display[1].dotMm, transmission: 1 },
  }
}

/** A filter's look: the light's own hue, well greyed. */
function filterTint({ rgb }: Glow): string {
  const bytes = rgb.map((linear) => Math.round(84 + 76 * Math.sqrt(linear)))
  return `#${bytes.map((byte) => byte.toString(16)).join('')}`
}

export interface Modules {
  count: number
  widthMm: number
  heightMm: number
  pitchMm?: number
}

export const MODULE_DEPTH_MM = 7

/** Segment modules on their board, behind a tinted filter on four posts. */
export function filteredFace(
  board: Carrier,
  modules: Modules,
  windows: FaceWindow[],
  glow: Glow,
): Face {
  const { parts, ...rest } = carrier(board)
  const { widthMm, heightMm } = board
  const filterMm = MODULE_DEPTH_MM + 2
  const bodies = inRow(modules.count, modules.pitchMm ?? modules.widthMm, {
    zMm: MODULE_DEPTH_MM,
  }).map((place) =>
    slab(
      rect(modules.widthMm - 0.15, modules.heightMm),
      MODULE_DEPTH_MM,
      'plastic',
      '#1b1b1d',
      place,
    ),
  )
  const posts = corners(widthMm, heightMm, 2.6).flatMap((place) => [
    slab(circle(2.6), filterMm, 'metal', GOLD, { ...place, zMm: filterMm }),
    slab(circle(3.6), 0.8, 'metal', '#9a9ca1', { ...place, zMm: filterMm + 0.8 }),
  ])
  const filter = slab(rect(widthMm, heightMm, 2), 1.5, 'glass', filterTint(glow), { zMm: filterMm })
  return {
    ...rest,
    parts: [...parts, ...bodies, ...posts, filter],
    windows,
    optics: { unlit: '#47474a', haloMm: modules.heightMm / 32, transmission: 0.6 },
  }
}

/** The usual 0.54-inch character, which comes two to a module. */
export const ALPHANUMERIC = {
  size: { widthMm: 7.9, heightMm: 13.8, strokeMm: 1.05, slantDegrees: 6 },
  pitchMm: 12.7,
  module: { widthMm: 25.4, heightMm: 21.1 },
}

export function alphanumericFace(
  characters: number,
  colour: string,
  label: string,
  glow: Glow,
): Face {
  const { size, pitchMm, module } = ALPHANUMERIC
  const windows = segmentWindows(14, size, inRow(characters, pitchMm, { zMm: MODULE_DEPTH_MM }))
  const board = { widthMm: characters * pitchMm + 10, heightMm: 30, colour, label, padCount: 5 }
  return filteredFace(board, { count: characters / 2, ...module }, windows, glow)
}

const BUBBLE = { pitchMm: 3.81, heightMm: 6.4, depthMm: 3 }

/** QDSP-6064 side by side: four digits each, in red plastic, with a lens over every digit. */
export function bubbleFace(packages: number, board: Carrier): Face {
  const { pitchMm, heightMm, depthMm } = BUBBLE
  const { parts, prints, ...size } = carrier(board)
  const widthMm = 4 * pitchMm
  const bodies = spaced(packages, widthMm).flatMap((xMm) => [
    slab(rect(widthMm - 0.8, heightMm - 0.8), 1.6, 'plastic', '#2a0c0a', { xMm, zMm: 1.6 }),
    slab(rect(widthMm - 0.15, heightMm, 0.4), depthMm, 'glass', '#c4352c', { xMm, zMm: depthMm }),
    ...spaced(6, PIN_PITCH_MM).map((x) =>
      slab(rect(0.5, heightMm + 1.7, 0), 1.2, 'metal', '#b9bbbf', { xMm: xMm + x, zMm: 1.2 }),
    ),
  ])
  const lenses = inRow(4 * packages, pitchMm, { zMm: depthMm }).map((place): Part => ({
    form: 'lens',
    ...{ widthMm: pitchMm - 0.1, heightMm: 4.6, depthMm: 1.3 },
    ...{ material: 'glass', colour: '#e8776c', ...place },
  }))
  const digit = { widthMm: 1.6, heightMm: 2.7, strokeMm: 0.26, slantDegrees: 5 }
  return {
    ...size,
    prints,
    parts: [...parts, ...bodies, ...lenses],
    windows: segmentWindows(7, digit, inRow(4 * packages, pitchMm, { zMm: depthMm - 0.3 })),
    optics: { unlit: '#5a3a2c', haloMm: 0.28, transmission: 1 },
  }
}
