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
  convertFont,
  type ConvertedFont,
} from '../../core/fonts/read/convert'
import { openFontFile, type FontFile, type ParsedFont } from '../../core/fonts/read/file'
import type { FitMode } from '../../core/fonts/read/fit-dots'
import { describeShape, readSize, type FontShape } from '../../core/fonts/shape'
import type { FontUse } from '../../core/fonts/use'
import type { Design } from '../../design/schema'
import { fontUseOf, ordersOf, spareUse } from '../font-use'
import type { Imported } from './format'

/** Options that override the detected layout, as the builder typed them. */
export interface DetectionOverrides {
  array?: string
  order?: string
  first?: string
  size?: string
}

export interface FontImportOptions extends DetectionOverrides {
  characters?: string
  fit?: FitMode
  /** Keeps the glyphs that the file does not have. */
  merge?: boolean
  spare?: boolean
}

export function parseFontFor(
  file: FontFile,
  design: Design,
  use: FontUse<Design> | undefined,
  { array, order, first, size }: DetectionOverrides,
): ParsedFont {
  const detection = {
    target: use?.font,
    orders: use && ordersOf(design, use),
    order: order ? readOrder(order) : undefined,
    first: first ? readCode(first) : undefined,
    size: size ? readSize(size) : undefined,
  }
  return file.read(detection, array || undefined)
}

/** A new spare font keeps the shape that it has in its file. */
export function importShape(
  design: Design,
  parsed: ParsedFont,
  { spare, merge }: FontImportOptions,
): FontShape {
  return spare && !merge ? shapeOfSource(parsed) : fontUseOf(design, !!spare).font
}

export function withImportedFont(
  design: Design,
  { font }: ConvertedFont,
  { spare, merge }: FontImportOptions,
): Design {
  const use = spare && !merge ? spareUse(design, font) : fontUseOf(design, !!spare)
  return use.withFont(merge ? withGlyphs(use.font, font.glyphs) : font)
}

export function importFont(design: Design, text: string, options: FontImportOptions): Imported {
  const use = options.spare ? undefined : fontUseOf(design, false)
  const file = openFontFile(text)
  const parsed = parseFontFor(file, design, use, options)
  if (file.arrays.length === 0 && (options.array ?? options.order ?? options.first ?? options.size))
    parsed.notes.push('This file gives its own layout, so the options for C tables were not used.')
  const shape = importShape(design, parsed, options)
  if (!options.fit && isFarTooLarge(parsed, shape))
    throw new UserError(
      `Its glyphs of ${describeShape(parsed)} are too large for ${describeShape(shape)}.`,
      {
        fix: 'To take them anyway, crop them with --fit crop, or squeeze them with --fit squeeze.',
      },
    )
  const codes = pickCodes(codesIn(parsed), options.characters, use?.needed)
  if (codes.length === 0)
    throw new UserError(
      `It has no glyph for any ${options.characters ? 'of those characters' : 'printable character'}.`,
      {
        fix: 'Check the file, and --first and --characters.',
      },
    )
  const converted = convertFont(parsed, codes, shape, options.fit)
  return {
    design: withImportedFont(design, converted, options),
    summary: `${counted(codes.length, 'glyph')} of ${describeShape(shape)} from ${parsed.form}`,
    notes: [...parsed.notes, ...converted.notes],
    details: { glyphs: codes.length, ...parsed.detected, altered: converted.altered },
  }
}
