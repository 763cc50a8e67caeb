import type { TypefaceChoice } from './typefaces'

/**
 * A clock's shape, to scale, as plain data that every preview can draw. Lengths are millimetres.
 * Seen from the front, the origin is the face's centre, x runs right, y up, and z towards the viewer.
 * Colours are `#rrggbb`.
 */
export interface Face {
  /** The size of the whole clock, case included. It stands on its lower edge. */
  widthMm: number
  heightMm: number
  parts: FacePart[]
  windows: FaceWindow[]
  optics: Optics
  prints?: Print[]
  hands?: Hand[]
  /** What the exploded view takes apart, from front to back. */
  layers?: FaceLayer[]
  /** The typeface of every `text` shape. */
  typeface?: TypefaceChoice
}

export type Point = readonly [xMm: number, yMm: number]

/** A flat shape about its own origin. */
export type Shape =
  | { kind: 'rect'; widthMm: number; heightMm: number; radiusMm?: number }
  | { kind: 'circle'; diameterMm: number }
  | { kind: 'polygon'; points: readonly Point[] }
  /** Several closed contours, filled by the non-zero rule: a stencil letter, a logo. */
  | { kind: 'outline'; contours: readonly (readonly Point[])[] }
  /** A straight stroke with round ends: a filament, a track, a tick. */
  | { kind: 'line'; from: Point; to: Point; widthMm: number }
  /**
   * Centred on a capital of `heightMm`, and narrowed where it would exceed `maxWidthMm`. With
   * `bridgeMm` it is a stencil.
   */
  | { kind: 'text'; text: string; heightMm: number; maxWidthMm?: number; bridgeMm?: number }

/** The position of an item's origin. Each coordinate is 0 unless given. */
export interface Position {
  xMm?: number
  yMm?: number
  zMm?: number
}

export interface PlacedShape extends Position {
  shape: Shape
}

/** `acrylic` is glossy and `plastic` matt, `steel` is brushed and `metal` bright. */
export type Material =
  'paper' | 'acrylic' | 'wood' | 'steel' | 'plastic' | 'board' | 'metal' | 'glass'

/** A solid piece. Only `glass` lets through what is behind it, tinted by its colour. */
export type FacePart = Position & { material: Material; colour?: string } & (
    | ({ form: 'slab' } & Slab)
    /** An upright cylinder about its centre. A domed one ends in a bulb, within its height. */
    | { form: 'tube'; diameterMm: number; heightMm: number; domed?: boolean }
    /** A dome that rises `depthMm` towards the viewer. Windows behind it have their magnified size. */
    | { form: 'lens'; widthMm: number; heightMm: number; depthMm: number }
  )

/** A shape with a single contour. */
export type SimpleShape = Exclude<Shape, { kind: 'text' | 'outline' }>

/** A shape whose front lies at `zMm`, and which reaches `depthMm` back from there. */
export interface Slab {
  shape: SimpleShape
  depthMm: number
  /** Holes through the slab, positioned relative to its origin. */
  holes?: (Position & { shape: SimpleShape })[]
}

/** Ink on a surface: numerals, ticks, a board's lettering. */
export interface Print extends PlacedShape {
  colour: string
}

/** A place where light leaves the face. It lies on, or in front of, whatever is opaque there. */
export interface FaceWindow extends PlacedShape {
  /** The emitters that light it. Their light adds up. */
  emitters: readonly number[]
  /** What a click on it reports: a word clock's cell, or a text display's character. */
  pick?: number
  /** Its colour while it is dark, where that is not the one in `optics`. */
  unlit?: string
}

/** How the windows look, and what becomes of an emitter's light on its way out. */
export interface Optics {
  /** A window's colour while it is dark. Without one it cannot be seen until it lights. */
  unlit?: string
  /** How far light bleeds round a lit window. */
  haloMm: number
  /** The share of the light that the diffuser or filter passes. */
  transmission: number
  /** Windows are cut from a plate, over cells that each spread their light over a diffuser. */
  diffuser?: { cellAreaMm2: number; behindMm: number }
  /** Whether it shines all round, like a filament, and not only forwards. */
  allRound?: boolean
  /** The light comes through a veneer, which softens it and streaks it with its grain. */
  veneer?: boolean
  /** The light comes through a frosted sheet, which blurs it as far as the halo reaches. */
  frosted?: boolean
}

/** One sheet of an exploded view, with its front at about z = 0. */
export interface FaceLayer {
  name: string
  parts: FacePart[]
  windows?: FaceWindow[]
}

/** A slab that is drawn pointing at twelve, and turns clockwise about its origin. */
export interface Hand extends Position, Slab {
  material: Material
  colour?: string
  /** The index of the frame's value that holds its position, in turns from twelve. */
  channel: number
}
