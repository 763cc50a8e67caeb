import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { toBase64 } from '../../base/base64'
import { boundsOf, CAPITAL_AREA, CAPITAL_WIDTH, signedArea } from './geometry'
import { loadTypeface } from './load-typeface'

const inter = await loadTypeface()
const outline = (text, maxWidthMm?) => inter.outline({ text, heightMm: 10, maxWidthMm })
const bounds = (text, maxWidthMm?) => boundsOf(outline(text, maxWidthMm).flat())

describe('the bundled typeface', () => {
  it('centres a capital of the given height', () => {
    const { left, right, bottom, top } = bounds('H')
    expect([bottom, top]).toEqual([-5, 5])
    expect(left).toBeCloseTo(-right, 9)
  })

  it('covers Latin, Greek and Cyrillic, and names what it lacks', () => {
    expect(inter.missingCharacters('ÄÖÜßÅÆØÉÑÇŁŐŠİĞΑΩΆΪЖФЁЇЄ’')).toEqual([])
    expect(inter.missingCharacters('A時分時')).toEqual(['時', '分'])
    expect(outline('時')).toEqual([])
  })

  it.each(['Ü', 'U\u0308'])('puts two dots over an unmoved U for %s', (text) => {
    const contours = outline(text).map(boundsOf)
    const dots = contours.filter(({ bottom }) => bottom > 5)
    expect(dots.map(({ left }) => Math.sign(left)).sort()).toEqual([-1, 1])
    expect(contours).toContainEqual(bounds('U'))
  })

  it('narrows two characters to fit a cell, at full height', () => {
    expect(bounds('MW').right).toBeGreaterThan(10)
    expect(bounds('MW', 12)).toMatchObject({ bottom: -5, top: 5 })
    expect(bounds('MW', 12).right).toBeCloseTo(6, 9)
    expect(bounds('I', 12)).toEqual(bounds('I'))
  })

  it('winds a counter against its letter', () => {
    expect(outline('O').map(signedArea).map(Math.sign).sort()).toEqual([-1, 1])
  })

  it('has the average size that estimates assume', () => {
    const capitals = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
    const mean = (of) => capitals.reduce((sum, letter) => sum + of(letter), 0) / capitals.length
    const ink = (letter) => Math.abs(outline(letter).reduce((sum, c) => sum + signedArea(c), 0))
    expect(mean((letter) => bounds(letter).right / 5)).toBeCloseTo(CAPITAL_WIDTH, 2)
    expect(mean(ink) / 100).toBeCloseTo(CAPITAL_AREA, 2)
  })
})

describe("a builder's own typeface", () => {
  const thin = readFileSync('node_modules/@expo-google-fonts/inter/100Thin/Inter_100Thin.ttf')

  it('gives its own outlines', async () => {
    const typeface = await loadTypeface({ name: 'Thin.ttf', base64: toBase64(thin) })
    const { right } = boundsOf(typeface.outline({ text: 'I', heightMm: 10 }).flat())
    expect(right).toBeLessThan(bounds('I').right / 3)
  })

  it.each([
    ['empty', new Uint8Array()],
    ['text', 'This is no font.'],
    ['cut short', thin.subarray(0, 3000)],
  ])('is named when it is %s', async (_, content) => {
    await expect(loadTypeface({ name: 'Mine.ttf', base64: toBase64(content) })).rejects.toThrow(
      '"Mine.ttf" is damaged',
    )
  })
})
