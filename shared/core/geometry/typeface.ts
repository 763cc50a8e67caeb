import { Font, Glyph, parse, Path, type PathCommand } from 'opentype.js/dist/opentype.mjs'
import { UserError } from '../../base/errors'
import { boundsOf, type Contour, type TextShape } from './geometry'
import type { Point } from './model'
import { stencilOf } from './stencil'

/** How far a chord may stray from its curve, in capital heights: 0.01 mm on a 20 mm letter. */
const TOLERANCE = 0.0005
const MAX_CACHED_STENCILS = 2000

/** A font file, as outlines. The preview and the front plate both get their letters here. */
export class Typeface {
  private readonly font: Font
  private readonly capitalUnits: number
  private readonly centred = new Map<string, Contour[]>()
  private readonly stencils = new Map<string, readonly Contour[]>()

  constructor(
    readonly name: string,
    bytes: Uint8Array,
  ) {
    try {
      this.font = parse(bytes.slice().buffer, { lowMemory: true })
      const capital = this.font.charToGlyphIndex('H') > 0 && this.font.charToGlyph('H')
      this.capitalUnits = (capital && capital.getBoundingBox().y2) || 0.72 * this.font.unitsPerEm
    } catch (error) {
      throw this.damagedError(error)
    }
  }

  /** The characters of `text` for which it has no glyph. */
  missingCharacters(text: string): string[] {
    return [...new Set(text.normalize('NFC'))].filter(
      (character) => !(this.font.charToGlyphIndex(character) > 0),
    )
  }

  /**
   * Closed contours in millimetres, to be filled by the non-zero rule; they may overlap. The ink is
   * centred across, and a capital is centred up and down. A letter that it lacks leaves no ink.
   */
  outline({ bridgeMm, ...plain }: Omit<TextShape, 'kind'>): readonly Contour[] {
    if (bridgeMm === undefined) return this.scaled(plain)
    const key = [plain.heightMm, plain.maxWidthMm, bridgeMm, plain.text].join()
    if (this.stencils.size > MAX_CACHED_STENCILS) this.stencils.clear()
    if (!this.stencils.has(key)) this.stencils.set(key, stencilOf(this.scaled(plain), bridgeMm))
    return this.stencils.get(key)!
  }

  /** An OTF file with only those of `characters` that it has. */
  subset(characters: string): Uint8Array {
    try {
      const kept = [...new Set(`H${characters}`)].filter(
        (one) => this.missingCharacters(one).length === 0,
      )
      const glyphs = kept.map((character) => {
        const { path, advanceWidth = 0 } = this.font.charToGlyph(character)
        const unicode = character.codePointAt(0)!
        return new Glyph({ name: `u${unicode.toString(16)}`, unicode, advanceWidth, path })
      })
      const { unitsPerEm } = this.font
      const font = new Font({
        familyName: 'Subset',
        styleName: 'Regular',
        unitsPerEm,
        ascender: unitsPerEm,
        descender: 0,
        glyphs: [new Glyph({ name: '.notdef', advanceWidth: 0, path: new Path() }), ...glyphs],
      })
      return new Uint8Array(font.toArrayBuffer())
    } catch (error) {
      throw this.damagedError(error)
    }
  }

  private scaled({ text, heightMm, maxWidthMm = Infinity }: Omit<TextShape, 'kind'>): Contour[] {
    if (!this.centred.has(text)) this.centred.set(text, this.layOut(text))
    const contours = this.centred.get(text)!
    const { left, right } = boundsOf(contours.flat())
    const acrossMm = Math.min(heightMm, maxWidthMm / (right - left))
    return contours.map((contour) => contour.map(([x, y]) => [x * acrossMm, y * heightMm]))
  }

  /** The text's contours, centred, in units of the capital height. */
  private layOut(text: string): Contour[] {
    const contours: Contour[] = []
    let pen = 0
    let previous: Glyph | undefined
    try {
      for (const character of text.normalize('NFC')) {
        if (this.missingCharacters(character).length > 0) continue
        const glyph = this.font.charToGlyph(character)
        if (previous) pen += this.font.getKerningValue(previous, glyph)
        for (const contour of flatten(glyph.path.commands, TOLERANCE * this.capitalUnits)) {
          contours.push(
            contour.map(([x, y]) => [(x + pen) / this.capitalUnits, y / this.capitalUnits]),
          )
        }
        pen += glyph.advanceWidth ?? 0
        previous = glyph
      }
    } catch (error) {
      throw this.damagedError(error)
    }
    const { left, right } = boundsOf(contours.flat())
    return contours.map((contour) => contour.map(([x, y]) => [x - (left + right) / 2, y - 0.5]))
  }

  private damagedError(error: unknown): UserError {
    return new UserError(`"${this.name}" is damaged, or is not a typeface.`, {
      fix: 'Choose a TTF or OTF file.',
      detail: String(error),
    })
  }
}

function flatten(commands: PathCommand[], tolerance: number): Contour[] {
  const contours: Point[][] = []
  for (const command of commands) {
    if (command.type === 'Z') continue
    if (command.type === 'M') contours.push([])
    const contour = contours.at(-1)!
    const controls: Point[] = [[command.x, command.y]]
    if (command.type === 'C') controls.unshift([command.x2, command.y2])
    if (command.type === 'C' || command.type === 'Q') {
      controls.unshift(contour.at(-1)!, [command.x1, command.y1])
    }
    contour.push(...(controls.length > 1 ? chords(controls, tolerance) : controls))
  }
  return contours.map(withoutRepeats).filter((contour) => contour.length > 2)
}

/** The ends of the chords along a Bézier curve. Their number comes from Wang's formula. */
function chords(controls: Point[], tolerance: number): Point[] {
  const degree = controls.length - 1
  const bends = controls.slice(2).map(([x, y], at) => {
    const [first, second] = [controls[at]!, controls[at + 1]!]
    return Math.hypot(first[0] - 2 * second[0] + x, first[1] - 2 * second[1] + y)
  })
  const count = Math.ceil(Math.sqrt((degree * (degree - 1) * Math.max(...bends)) / (8 * tolerance)))
  const steps = Math.min(64, Math.max(1, count))
  return Array.from({ length: steps }, (_, step) => pointOnCurve(controls, (step + 1) / steps))
}

function pointOnCurve(controls: Point[], share: number): Point {
  if (controls.length === 1) return controls[0]!
  const between = controls.slice(1).map(([x, y], at): Point => {
    const [fromX, fromY] = controls[at]!
    return [fromX * (1 - share) + x * share, fromY * (1 - share) + y * share]
  })
  return pointOnCurve(between, share)
}

function withoutRepeats(contour: Contour): Contour {
  return contour.filter(([x, y], at) => {
    const [nextX, nextY] = contour[(at + 1) % contour.length]!
    return x !== nextX || y !== nextY
  })
}
