import { decodeText } from '@shared/base/text/decode'
import { codesIn, pickCodes, convertFont } from '@shared/core/fonts/read/convert'
import { openFontFile } from '@shared/core/fonts/read/file'
import { medianMs, report } from '../support/bench'
import { FIVE, unifontOf } from '../support/fonts'

const bytes = new TextEncoder().encode(unifontOf(60_000))

const value = await medianMs(() => {
  const source = openFontFile(decodeText(bytes)).read()
  convertFont(source, pickCodes(codesIn(source)), FIVE)
})
report({
  name: 'fonts: open 60,000 Unifont glyphs for picking',
  value,
  unit: 'ms',
  goal: { atMost: 2000 },
})
