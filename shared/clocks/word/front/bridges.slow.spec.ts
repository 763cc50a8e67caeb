import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { areaOf, extentOf, freesAnIsland, loopsNear } from '../../../../tests/support/loops'
import { made, otfOfBars, ring, wordClockWith, type Bar } from '../../../../tests/support/making'
import { readSvg } from '../../../../tests/support/read-back'
import { readSolids } from '../../../../tests/support/solids'
import { toBase64 } from '../../../base/base64'
import { loadTypeface } from '../../../core/geometry/load-typeface'
import { BUNDLED_TYPEFACES } from '../../../core/geometry/typefaces'
import { LANGUAGES } from '../phrases/languages/list'
import { embedTypeface } from './own-typeface'

const PITCH = 40
const SHIPPED = JSON.stringify(LANGUAGES.map(({ parts, options }) => [parts, options]))
const LETTERS = [
  ...new Set([
    ...SHIPPED.match(/[\p{Lu}'’ß]/gu),
    ...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789&%@ÅÆØÞÐŒĄĘ',
    ...'ΑΒΔΘΟΡΦΩΆΌАБВДЁЖОРФЪЫЬЮЯ',
  ]),
]

function faceOf(letters: string[], front) {
  return wordClockWith('word-de', (clock) => {
    clock.rows = Array.from({ length: Math.max(4, Math.ceil(letters.length / 10)) }, (_, row) =>
      Array.from({ length: 10 }, (_, column) => letters[10 * row + column] ?? ''),
    )
    const { bridgeMm = 1, kerfMm = 0, ...rest } = front
    Object.assign(
      clock.front,
      { pitchAcrossMm: PITCH, pitchDownMm: PITCH, letterHeightMm: 18 },
      rest,
    )
    Object.assign(clock.front.cutting, { bridgeMm, kerfMm })
  })
}

/** The loops of each letter, as read back from the file. */
async function loopsOf(letters: string[], front, engrave = 'none') {
  const { heightMm, layers } = readSvg(
    (await made('plate-svg', await faceOf(letters, front), { engrave })).text,
  )
  return letters.map((_, at) => {
    const [x, y] = [
      12 + PITCH * ((at % 10) + 0.5),
      heightMm - 12 - PITCH * (Math.floor(at / 10) + 0.5),
    ]
    return loopsNear(layers.engrave ?? layers.cut, [x, y], PITCH / 2)
  })
}

const inkOf = (loops): number => loops.reduce((sum, loop) => sum + areaOf(loop), 0)
const own = (bytes: Uint8Array, name = 'Mine.otf') => ({ name, base64: toBase64(bytes) })

describe.each(BUNDLED_TYPEFACES)('in %s', async (typeface) => {
  const font = await loadTypeface(typeface)
  const letters = LETTERS.filter((letter) => font.missingCharacters(letter).length === 0)

  it('every shipped language can be set', () => {
    expect(font.missingCharacters(SHIPPED.match(/\p{Lu}/gu).join(''))).toEqual([])
  })

  it.each([
    { letterHeightMm: 4.8, bridgeMm: 0.6 },
    { letterHeightMm: 19.7, bridgeMm: 1.9, kerfMm: 0.2 },
  ])(
    'no letter of $letterHeightMm mm has an island, and each keeps most of its ink',
    async (front) => {
      const cut = await loopsOf(letters, { typeface, ...front })
      const whole = await loopsOf(letters, { typeface, ...front }, 'letters')
      expect(letters.filter((_, at) => freesAnIsland(cut[at]))).toEqual([])
      expect(letters.filter((_, at) => inkOf(cut[at]) < 0.65 * inkOf(whole[at]))).toEqual([])
    },
  )
})

it('would find the islands, were there no bridges', async () => {
  const letters = [...'8QФOAÅLÜ']
  const whole = await loopsOf(letters, {}, 'letters')
  expect(letters.filter((_, at) => freesAnIsland(whole[at])).join('')).toBe('8QФOAÅ')
})

it.each([0.5, 2])('makes bridges %s mm wide', async (bridgeMm) => {
  const [halves] = await loopsOf(['O'], { bridgeMm })
  const [left, right] = halves.map((half) => extentOf([half])).sort((a, b) => a.x - b.x)
  expect(right.left - left.right).toBeCloseTo(bridgeMm, 2)
})

describe("a builder's own typeface", () => {
  const touching: Bar[] = [
    [240, 0, 480, 240],
    [0, 240, 240, 480],
    [480, 240, 720, 480],
    [240, 480, 480, 720],
  ]
  const bars = otfOfBars({
    回: [...ring(0, 720), ...ring(200, 520)],
    田: [...ring(0, 720), [320, 0, 400, 720], [0, 320, 720, 400]],
    十: touching,
  })

  it('is bridged where islands nest, adjoin, or hang by a corner', async () => {
    const cut = await loopsOf([...'回田十'], { typeface: own(bars) })
    expect(cut.map(freesAnIsland)).toEqual([false, false, false])
    // 720 units make 18 mm: two rings of 2 mm, less two bridges across each.
    expect(inkOf(cut[0]) / (18 ** 2 - 14 ** 2 + 8 ** 2 - 4 ** 2 - 4 * 2)).toBeCloseTo(1, 2)
  })

  it('gives one solid plate, whatever its letters are like', async () => {
    const at = fc.integer({ min: 0, max: 15 }).map((step) => 40 * step)
    const bar = fc.tuple(at, at, at, fc.boolean()).map(([x, y, length, isLevel]): Bar => {
      const end = (from) => Math.min(720, from + length + 80)
      return isLevel ? [x, y, end(x), y + 80] : [x, y, x + 80, end(y)]
    })
    const shapes = fc.sample(fc.array(bar, { minLength: 6, maxLength: 16 }), {
      seed: 8,
      numRuns: 120,
    })
    const letters = shapes.map((_, index) => String.fromCodePoint(0x4e00 + index))
    const typeface = own(
      otfOfBars(Object.fromEntries(letters.map((one, index) => [one, shapes[index]]))),
    )
    expect(
      (await loopsOf(letters, { typeface }, 'letters')).filter(freesAnIsland).length,
    ).toBeGreaterThan(20)
    expect((await loopsOf(letters, { typeface })).filter(freesAnIsland)).toEqual([])
    expect(
      readSolids((await made('plate-stl', await faceOf(letters, { typeface }))).bytes),
    ).toHaveLength(1)
  })

  it('is named with the letters that it lacks', async () => {
    await expect(loopsOf([...'回時A時'], { typeface: own(bars) })).rejects.toThrow(
      '"Mine.otf" lacks 時 and A.',
    )
    await expect(loopsOf(['時'], {})).rejects.toThrow('"Inter" lacks 時.')
  })

  it('is named when it is damaged', async () => {
    const typeface = own(bars.subarray(0, 200), 'Torn.otf')
    await expect(loopsOf(['回'], { typeface })).rejects.toThrow('"Torn.otf" is damaged')
  })

  it('is kept in part when it is large, with the same outlines', async () => {
    const file = readFileSync(
      'node_modules/@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf',
    )
    const letters = [...'SỢ8Ф']
    const { display } = await faceOf(letters, {})
    const large = new Uint8Array(Buffer.concat([file, Buffer.alloc(9e6)]))
    const { choice, note } = await embedTypeface('Large.ttf', large, display)
    expect(note).toContain('Large.ttf is large')
    expect(choice.base64.length).toBeLessThan(300_000)
    const [kept, whole] = [await loopsOf(letters, { typeface: choice }), await loopsOf(letters, {})]
    kept.forEach((loops, at) => expect(inkOf(loops) / inkOf(whole[at])).toBeCloseTo(1, 2))
  })
})
