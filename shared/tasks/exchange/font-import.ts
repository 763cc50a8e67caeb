import { UserError } from '../../base/errors'
import { counted } from '../../base/text/prose'
import { readCode } from '../../core/fonts/characters'
import { withGlyphs } from '../../core/fonts/glyphs'
import { readOrder } from '../../core/fonts/orders'
import {
  codesIn,
  isFarTooLarge,
  pickCodes,
  shapeOfSource,
  takeFont,
  type Taken,
} from '../../core/fonts/read/convert'
import { openFontFile, type FontFile, type Reading } from '../../core/fonts/read/file'
import type { Fit } from '../../core/fonts/read/fit-dots'
import { describeShape, readSize, type Shape } from '../../core/fonts/shape'
import type { FontUse } from '../../core/fonts/use'
import type { Design } from '../../design/schema'
import { fontUseOf, ordersOf, spareUse } from '../font-use'
import type { Imported } from './format'

/** What overrules the detection, as the builder typed it. */
export interface Overrules {
  array?: string
  order?: string
  first?: string
  size?: string
}

export interface ImportOptions extends Overrules {
  characters?: string
  fit?: Fit
  /** Keeps the glyphs that the file does not have. */
  merge?: boolean
  spare?: boolean
}

export function readFor(
  file: FontFile,
  design: Design,
  use: FontUse<Design> | undefined,
  { array, order, first, size }: Overrules,
): Reading {
  const givens = {
    target: use?.font,
    orders: use && ordersOf(design, use),
    order: order ? readOrder(order) : undefined,
    first: first ? readCode(first) : undefined,
    size: size ? readSize(size) : undefined,
  }
  return file.read(givens, array || undefined)
}

/** A new spare font keeps the shape that it has in its file. */
export function shapeFor(design: Design, reading: Reading, { spare, merge }: ImportOptions): Shape {
  return spare && !merge ? shapeOfSource(reading) : fontUseOf(design, !!spare).font
}

export function withImported(
  design: Design,
  { font }: Taken,
  { spare, merge }: ImportOptions,
): Design {
  const use = spare && !merge ? spareUse(design, font) : fontUseOf(design, !!spare)
  return use.withFont(merge ? withGlyphs(use.font, font.glyphs) : font)
}

export function importFont(design: Design, text: string, options: ImportOptions): Imported {
  const use = options.spare ? undefined : fontUseOf(design, false)
  const file = openFontFile(text)
  const reading = readFor(file, design, use, options)
  if (file.arrays.length === 0 && (options.array ?? options.order ?? options.first ?? options.size))
    reading.notes.push('This file gives its own layout, so the options for C tables were not used.')
  const shape = shapeFor(design, reading, options)
  if (!options.fit && isFarTooLarge(reading, shape))
    throw new UserError(
      `Its glyphs of ${describeShape(reading)} are too large for ${describeShape(shape)}.`,
      {
        fix: 'To take them anyway, crop them with --fit crop, or squeeze them with --fit squeeze.',
      },
    )
  const codes = pickCodes(codesIn(reading), options.characters, use?.needed)
  if (codes.length === 0)
    throw new UserError(
      `It has no glyph for any ${options.characters ? 'of those characters' : 'printable character'}.`,
      {
        fix: 'Check the file, and --first and --characters.',
      },
    )
  const taken = takeFont(reading, codes, shape, options.fit)
  return {
    design: withImported(design, taken, options),
    summary: `${counted(codes.length, 'glyph')} of ${describeShape(shape)} from ${reading.form}`,
    notes: [...reading.notes, ...taken.notes],
    details: { glyphs: codes.length, ...reading.detected, altered: taken.altered },
  }
}
