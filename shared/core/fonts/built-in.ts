import digitStyles from '@assets/fonts/digit-styles.json'
import dots3x5 from '@assets/fonts/dots-3x5.json'
import dots5x5 from '@assets/fonts/dots-5x5.json'
import dots5x7 from '@assets/fonts/dots-5x7.json'
import segments14 from '@assets/fonts/segments-14.json'
import segments16 from '@assets/fonts/segments-16.json'
import segments7 from '@assets/fonts/segments-7.json'
import { createFont, type Glyph } from './glyphs'
import { fontSchema, type Font } from './schema'
import { isSameShape, type FontShape } from './shape'

/** The fonts that were drawn for Clockwright. */
export const BUNDLED_FONTS = fontSchema
  .array()
  .parse([segments14, segments7, segments16, dots5x5, dots3x5, dots5x7])

const DIGIT_STYLES = fontSchema.array().parse(digitStyles)

export const bundledFontFor = (shape: FontShape): Font | undefined =>
  BUNDLED_FONTS.find((font) => isSameShape(font, shape))

/** Alternative sets of the ten digits. The first is that of the bundled font. */
export function digitStylesFor(shape: FontShape): Font[] {
  const bundled = bundledFontFor(shape)
  if (!bundled) return []
  const digits = Object.entries<Glyph>(bundled.glyphs).filter(([character]) => /\d/.test(character))
  const others = DIGIT_STYLES.filter((style) => isSameShape(style, shape))
  return [createFont(shape, 'Standard', digits), ...others]
}
