/** Adafruit's and SparkFun's boards, as their makers' libraries address them. */
import { Ht16k33, type LightOf } from '../../../core/emulator/parts/ht16k33'
import { SEGMENT_NAMES } from '../../../core/fonts/schema'
import type { Model } from '../panel'

const NAMES = SEGMENT_NAMES[14]
const FIRST_ADDRESS = 0x70

/** Adafruit: a character is a common, and these are on its rows. */
const ADAFRUIT_ROWS = 'a b c d e f g1 g2 h j k l m n dp'.split(' ')
/** SparkFun: these are on the commons, for character n on row n, and then on row n + 4. */
const SPARKFUN_COMMONS = 'a b c d e f g1 g2 h j k n m l'.split(' ')

type Lines = readonly (string | null)[]
type Board = (lightOf: LightOf, position: number, name: string) => number

const adafruit =
  (rows: Lines): Board =>
  (lightOf, position, name) =>
    rows.includes(name) ? lightOf(position, rows.indexOf(name)) : 0

const sparkFun: Board = (lightOf, position, name) => {
  // The colon follows the second character, and the only point the third.
  if (name === 'dp') return position === 1 || position === 2 ? lightOf(position - 1, 8) : 0
  const line = SPARKFUN_COMMONS.indexOf(name)
  return lightOf(line % 7, position + (line < 7 ? 0 : 4))
}

export const wire: Model['wire'] = (circuit, { display: { variant, wiring } }, bus) => {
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
