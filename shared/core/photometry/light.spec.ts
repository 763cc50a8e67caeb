import { describe, expect, it } from 'vitest'
import type { Emitters, Primary } from '../../base/frame'
import type { Face, FaceWindow, Optics } from '../geometry/model'
import { estimateLight } from './estimates'
import { emittersBehind, faceBehind, FILTERS, type Filter } from './filters'
import { bouncedLux, mattLuminance } from './light'

const RED: Primary = {
  rgb: [1, 0, 0],
  candela: 0.4,
  currentMa: 16,
  melanopicRatio: 0.003,
  scotopicRatio: 0.04,
}
const BLUE: Primary = {
  rgb: [0, 0, 1],
  candela: 0.2,
  currentMa: 15,
  melanopicRatio: 10,
  scotopicRatio: 18,
}
const LED: Emitters = { count: 1, primaries: [RED, BLUE], idleMa: 1, pulsing: 'steady' }
const NIGHT = { roomLux: 0.03, distanceM: 1, minutesInDark: 30 }

const square = (sideMm: number, more: Partial<FaceWindow> = {}): FaceWindow => ({
  shape: { kind: 'rect', widthMm: sideMm, heightMm: sideMm },
  emitters: [0],
  ...more,
})

const faceOf = (windows: FaceWindow[], optics: Partial<Optics> = {}): Face => ({
  widthMm: 100,
  heightMm: 100,
  parts: [
    {
      form: 'slab',
      shape: { kind: 'circle', diameterMm: 100 },
      depthMm: 5,
      material: 'paper',
      colour: '#ffffff',
    },
  ],
  windows,
  optics: { haloMm: 1, transmission: 1, ...optics },
})

const figures = (face: Face, frame: number[], viewing = {}, emitters = LED) =>
  estimateLight(face, emitters, Float32Array.from(frame), { ...NIGHT, ...viewing })

describe('light, worked out on paper', () => {
  it('gives 0.4 cd on 1 cm² as 4000 cd/m², and as 1.6 lx at half a metre', () => {
    const { luminance, lux, currentMa } = figures(faceOf([square(10)]), [1, 0], { distanceM: 0.5 })
    expect(luminance).toBeCloseTo(4000)
    expect(lux).toBeCloseTo(1.6)
    expect(currentMa).toBe(17)
  })

  it('weights each colour by its melanopic ratio', () => {
    // 0.2 cd of red and 0.05 cd of blue, at 1 m.
    const { lux, melanopicLux } = figures(faceOf([square(10)]), [0.5, 0.25])
    expect(lux).toBeCloseTo(0.25, 6)
    expect(melanopicLux).toBeCloseTo(0.0006 + 0.5, 6)
  })

  it('spreads light over a diffuser, of which a letter shows a part', () => {
    // Half of 0.4 cd over 100 mm² is 2000 cd/m², and 25 mm² of that is 0.05 cd.
    const optics = { transmission: 0.5, diffuser: { cellAreaMm2: 100, behindMm: 1 } }
    const { luminance, lux } = figures(faceOf([square(5)], optics), [1, 0])
    expect(luminance).toBeCloseTo(2000)
    expect(lux).toBeCloseTo(0.05, 6)
  })

  it('adds up the emitters of one window, and leaves dark windows out of the mean', () => {
    const face = faceOf([square(10, { emitters: [0, 1] }), square(10, { emitters: [2] })])
    expect(figures(face, [1, 0, 0.5, 0, 0, 0]).luminance).toBeCloseTo(6000)
  })

  it('shares one emitter between the windows that it lights', () => {
    const { luminance, lux } = figures(faceOf([square(10), square(10)]), [1, 0])
    expect(luminance).toBeCloseTo(2000)
    expect(lux).toBeCloseTo(0.4, 6)
  })

  it('follows the fourth power of the cosine off the axis, or the third for a filament', () => {
    // A 3-4-5 triangle. On the axis, 0.4 cd would give 2.5 lx at 0.4 m.
    const aside = [square(1, { xMm: 300 })]
    const viewing = { distanceM: 0.4 }
    expect(figures(faceOf(aside), [1, 0], viewing).lux).toBeCloseTo(2.5 * 0.4096)
    expect(figures(faceOf(aside, { allRound: true }), [1, 0], viewing).lux).toBeCloseTo(2.5 * 0.512)
  })

  it('gives nothing for a dark face, or for a window without an area', () => {
    expect(figures(faceOf([square(10)]), [0, 0])).toMatchObject({ luminance: 0, lux: 0 })
    expect(figures(faceOf([square(0)]), [1, 1])).toMatchObject({ luminance: 0, lux: 0 })
  })

  it('lights a grey card, and a whole room', () => {
    expect(mattLuminance(300, 0.18)).toBeCloseTo(17.19)
    // 1 cd is π lumens forwards. Walls that reflect half give all of it back once, over 60 m².
    expect(bouncedLux(1)).toBeCloseTo(0.05236, 5)
    expect(bouncedLux(1, true)).toBeCloseTo(0.20944, 5)
  })
})

describe('filters', () => {
  const behind = (filter: Filter | undefined, frame: number[], viewing = {}) =>
    figures(faceBehind(filter, faceOf([square(10)])), frame, viewing, emittersBehind(filter, LED))

  it('takes the same share of every colour with a smoked sheet, and none of the current', () => {
    const { lux, melanopicLux, currentMa } = behind(FILTERS.smoked, [1, 1])
    expect(lux).toBeCloseTo(0.6 / 4, 6)
    expect(melanopicLux).toBeCloseTo(2.0012 / 4, 6)
    expect(currentMa).toBe(32)
  })

  it('keeps red and stops blue with a red sheet', () => {
    const { lux, melanopicLux } = behind(FILTERS.red, [1, 1])
    expect(lux).toBeCloseTo(0.32 + 0.0004, 6)
    expect(melanopicLux).toBeCloseTo(0.00096 + 0.004, 6)
  })

  it('raises contrast by day with a smoked sheet, which the room light crosses twice', () => {
    // White under 3140 lx is 1000 cd/m² against 400. Behind the sheet it is 73 against 100.
    const day = { roomLux: 3140 }
    expect(behind(undefined, [0.1, 0], day).legibility.rating).toBe('hard')
    expect(behind(FILTERS.smoked, [0.1, 0], day).legibility.rating).toBe('easy')
  })
})

describe('legibility', () => {
  it('agrees with an eye chart, whose 6/6 letter is 8.73 mm high at 6 m', () => {
    const at = (distanceM: number) =>
      figures(faceOf([square(8.73)]), [1, 0], { distanceM }).legibility
    expect(at(1).easyWithinM).toBeCloseTo(3, 2)
    expect([2.9, 3.1, 5.9, 6.1].map((m) => at(m).rating)).toEqual([
      'easy',
      'hard',
      'hard',
      'unreadable',
    ])
    expect(at(6.1).limit).toBe('size')
  })

  it('takes a character to be all the windows that share a pick', () => {
    const dots = [-4, 4].flatMap((yMm) => [
      square(0.73, { yMm, pick: 0 }),
      square(0.73, { yMm: yMm + 20, pick: 1 }),
    ])
    expect(figures(faceOf(dots), [1, 0]).legibility.easyWithinM).toBeCloseTo(3, 2)
  })

  it('loses a faint face until the eyes have adapted', () => {
    const after = (minutesInDark: number) =>
      figures(faceOf([square(30)]), [0.0002, 0], { minutesInDark }).legibility
    expect(after(0)).toMatchObject({ rating: 'unreadable', limit: 'contrast' })
    expect(after(30).rating).toBe('easy')
  })

  it('loses red before blue of the same luminance', () => {
    const face = faceOf([square(30)])
    const starlight = { roomLux: 0.01 }
    expect(figures(face, [0.000002, 0], starlight).legibility.rating).toBe('unreadable')
    expect(figures(face, [0, 0.000004], starlight).legibility.rating).toBe('easy')
  })

  it('reads a dial by the light of the room, and takes no current for its hands', () => {
    const movement: Emitters = { count: 0, primaries: [], idleMa: 0.1, pulsing: 'steady' }
    const at = (roomLux: number) => figures(faceOf([]), [0.3, 0.6], { roomLux }, movement)
    expect(at(50)).toMatchObject({ lux: 0, currentMa: 0.1, legibility: { rating: 'easy' } })
    expect(at(0.001).legibility.rating).toBe('unreadable')
  })
})
