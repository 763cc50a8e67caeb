/** Adafruit's and SparkFun's boards, as their makers' libraries address them. */
import { Ht16k33, type LightOf } from '../../../core/emulator/parts/ht16k33'
import { SEGMENT_NAMES } from '../../../core/fonts/schema'
import type { TextDisplayModel } from '../panel'

const NAMES = SEGMENT_NAMES[14]
const FIRST_ADDRESS = 0x70

/** Adafruit: each character is one COM line, and these segments are on the ROW lines. */
const ADAFRUIT_ROWS = 'a b c d e f g1 g2 h j k l m n dp'.split(' ')
/** SparkFun: the first seven are on COM 0-6 of ROW n for character n, and the rest on ROW n + 4. */
const SPARKFUN_COMMONS = 'a b c d e f g1 g2 h j k n m l'.split(' ')

type RowSegments = readonly (string | null)[]
type SegmentLookup = (lightOf: LightOf, position: number, name: string) => number

const adafruit =
  (rows: RowSegments): SegmentLookup =>
  (lightOf, position, name) =>
    rows.includes(name) ? lightOf(position, rows.indexOf(name)) : 0

const sparkFun: SegmentLookup = (lightOf, position, name) => {
  // The colon follows the second character, and the only point the third.
  if (name === 'dp') return position === 1 || position === 2 ? lightOf(position - 1, 8) : 0
  const line = SPARKFUN_COMMONS.indexOf(name)
  return lightOf(line % 7, position + (line < 7 ? 0 : 4))
}

export const wire: TextDisplayModel['wire'] = (circuit, { display: { variant, wiring } }, bus) => {
  const board = variant === 'sparkfun' ? sparkFun : adafruit(wiring ?? ADAFRUIT_ROWS)
  for (const index of variant === 'adafruit-pair' ? [0, 1] : [0]) {
    const show = (lightOf: LightOf): void => {
      for (let position = 0; position < 4; position++) {
        const first = (4 * index + position) * NAMES.length
        NAMES.forEach((name, at) => circuit.light.set(first + at, board(lightOf, position, name)))
      }
    }
    bus?.add(new Ht16k33(circuit, FIRST_ADDRESS + index, show))
  }
}
