import digitStyles from '@assets/fonts/digit-styles.json'
import dots3x5 from '@assets/fonts/dots-3x5.json'
import dots5x5 from '@assets/fonts/dots-5x5.json'
import dots5x7 from '@assets/fonts/dots-5x7.json'
import segments14 from '@assets/fonts/segments-14.json'
import segments16 from '@assets/fonts/segments-16.json'
import segments7 from '@assets/fonts/segments-7.json'
import { createFont, type Glyph } from './glyphs'
import { fontSchema, type Font } from './schema'
import { isSameShape, type Shape } from './shape'

/** The fonts that were drawn for Clockwright. */
export const OWN_FONTS = fontSchema
  .array()
  .parse([segments14, segments7, segments16, dots5x5, dots3x5, dots5x7])

const DIGIT_STYLES = fontSchema.array().parse(digitStyles)

export const ownFontFor = (shape: Shape): Font | undefined =>
  OWN_FONTS.find((font) => isSameShape(font, shape))

/** Fonts of ten digits each. The first has those of our own font. */
export function digitStylesFor(shape: Shape): Font[] {
  const own = ownFontFor(shape)
  if (!own) return []
  const digits = Object.entries<Glyph>(own.glyphs).filter(([character]) => /\d/.test(character))
  const others = DIGIT_STYLES.filter((style) => isSameShape(style, shape))
  return [createFont(shape, 'Standard', digits), ...others]
}
