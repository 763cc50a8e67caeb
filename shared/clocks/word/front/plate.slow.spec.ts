import { describe, expect, it } from 'vitest'
import { areaOf, encloses, extentOf, loopsNear } from '../../../../tests/support/loops'
import { AWKWARD_NAME, made, wordClockWith } from '../../../../tests/support/making'
import {
  parseXml,
  readDxf,
  readPdf,
  readSvg,
  type Sheet,
} from '../../../../tests/support/read-back'
import { readSolids } from '../../../../tests/support/solids'
import { outlineOf } from '../../../core/geometry/geometry'
import { loadTypeface } from '../../../core/geometry/load-typeface'
import { wordClockFace } from './face'

/** 11 × 16 + 2 × 12.25 by 10 × 18 + 2 × 20. */
const [WIDTH, HEIGHT] = [200.5, 220]
const face = (change?) =>
  wordClockWith('word-en-11x10', (clock) => {
    Object.assign(clock.front, { pitchAcrossMm: 16, marginAcrossMm: 12.25, marginDownMm: 20 })
    clock.panel.minuteDots = 'none'
    change?.(clock)
  })
const ledAt = (row, column): [number, number] => [20.25 + 16 * column, HEIGHT - 29 - 18 * row]
const within = (mm: number) => expect.toSatisfy((value) => Math.abs(value - mm) < 0.01, `${mm} mm`)

const READERS = {
  svg: async (file) => readSvg(file.text),
  dxf: async (file) => readDxf(file.text),
  pdf: async (file) => (await readPdf(file.bytes)).pages[0],
}

describe.each(['svg', 'dxf', 'pdf'])('a plate to cut, as %s', (format) => {
  const cut = async (design, options = {}): Promise<Sheet> =>
    READERS[format](await made(`plate-${format}`, design, { for: 'cut', ...options }))

  it('is true to size, with each letter over its LED and the edge cut last', async () => {
    const design = await face()
    const { widthMm, heightMm, layers } = await cut(design)
    expect([widthMm, heightMm]).toEqual([within(WIDTH), within(HEIGHT)])
    expect(Object.keys(layers)).toEqual(['cut'])
    const edge = { left: within(0), bottom: within(0), right: within(WIDTH), top: within(HEIGHT) }
    expect(extentOf(layers.cut.slice(-1))).toMatchObject(edge)
    design.display.rows.forEach((letters, row) =>
      letters.forEach((letter, column) => {
        const [x, y] = ledAt(row, column)
        const ink = extentOf(loopsNear(layers.cut, [x, y], 8))
        expect(ink.x, letter).toEqual(within(x))
        // Round letters overshoot a little, and a Q has its tail.
        if (letter !== 'Q') expect(Math.abs(ink.y - y), letter).toBeLessThan(0.1)
        expect(Math.abs(ink.top - y - 5), letter).toBeLessThan(0.2)
      }),
    )
  })

  it('reads from the front, unless it is mirrored', async () => {
    const design = await face((clock) => (clock.rows[0][0] = 'L'))
    const [x, y] = ledAt(0, 0)
    const opensAt = ({ layers }, point) =>
      layers.cut.slice(0, -1).some((loop) => encloses(loop, point))
    const [plain, mirrored] = [await cut(design), await cut(design, { mirror: true })]
    expect([opensAt(plain, [x - 2.4, y + 4]), opensAt(plain, [x + 2.4, y + 4])]).toEqual([
      true,
      false,
    ])
    expect(opensAt(mirrored, [WIDTH - x + 2.4, y + 4])).toBe(true)
    expect(opensAt(mirrored, [WIDTH - x - 2.4, y + 4])).toBe(false)
  })

  it('keeps engraving on a layer of its own', async () => {
    const design = await face((clock) => (clock.front.holes.diameterMm = 3))
    const letters = (await cut(design, { engrave: 'letters' })).layers
    expect(letters.cut).toHaveLength(5)
    expect(letters.engrave.length).toBeGreaterThan(110)
    const name = extentOf((await cut(design, { engrave: 'name' })).layers.engrave)
    expect(name.x).toEqual(within(WIDTH / 2))
    expect([name.bottom > 0, name.top < 20]).toEqual([true, true])
  })
})

describe('a plate to cut', () => {
  it('has its holes, dots and corners, and makes up for the kerf', async () => {
    const design = await face(({ front, panel }) => {
      Object.assign(front, { cornerRadiusMm: 8, holes: { diameterMm: 4, insetMm: 6 } })
      front.dots = { diameterMm: 3, place: 'below' }
      front.cutting.kerfMm = 0.2
      panel.minuteDots = 'after'
    })
    const { widthMm, layers } = readSvg((await made('plate-svg', design)).text)
    expect(widthMm).toEqual(within(WIDTH + 0.2))
    const hole = extentOf(loopsNear(layers.cut, [6.1, 6.1], 3))
    expect(hole).toMatchObject({ x: within(6.1), y: within(6.1), width: within(3.8) })
    const dots = extentOf(loopsNear(layers.cut, [100, -15], 30))
    expect(dots).toMatchObject({ x: within(100.35), y: within(10.1), width: within(48 + 2.8) })
    const rounded = (WIDTH + 0.2) * (HEIGHT + 0.2) - (4 - Math.PI) * 8.1 ** 2
    expect(areaOf(layers.cut.at(-1))).toBeCloseTo(rounded, 0)
  })

  it('has the very outlines that the preview draws', async () => {
    const design = await face(({ front }) =>
      Object.assign(front, { typeface: 'jost', material: 'steel' }),
    )
    const { windows, typeface } = wordClockFace(design)
    const { shape, xMm, yMm } = windows[design.display.rows.flat().indexOf('R')]
    const drawn = outlineOf(shape, await loadTypeface(typeface)).flat()
    const [x, y] = [WIDTH / 2 + xMm, HEIGHT / 2 + yMm]
    const cut = loopsNear(
      readSvg((await made('plate-svg', design)).text).layers.cut,
      [x, y],
      8,
    ).flat()
    expect(cut).toHaveLength(drawn.length)
    for (const [dx, dy] of drawn) expect(cut).toContainEqual([within(x + dx), within(y + dy)])
  })

  it.each([
    ['narrow bridges', (front) => (front.cutting.bridgeMm = 0.3), /narrower than 0.4 mm at A, /],
    [
      'a hole by the edge',
      (front) => (front.holes = { diameterMm: 4, insetMm: 2.3 }),
      /at a mounting hole/,
    ],
    [
      'a wide kerf',
      (front) =>
        Object.assign(front, { letterHeightMm: 4 }, { cutting: { ...front.cutting, kerfMm: 0.8 } }),
      /finer than the kerf/,
    ],
  ])('warns of %s', async (_, change, warning) => {
    const { warnings } = await made('plate-svg', await face(({ front }) => change(front)))
    expect(warnings.join()).toMatch(warning)
  })

  it('warns of letters that no longer spell a word', async () => {
    const { warnings } = await made('plate-svg', await face(({ rows }) => (rows[0][0] = 'X')))
    expect(warnings).toEqual([expect.stringContaining('The face is not finished: IT')])
  })

  it.each(['word-de', 'word-en-8x8', 'word-nl-8x8', 'word-de-11x10', 'word-en-11x10'])(
    'has nothing to warn of in %s',
    async (starter) =>
      expect((await made('plate-svg', await wordClockWith(starter))).warnings).toEqual([]),
  )

  it.each([
    ['letters that overlap', { letterHeightMm: 19 }],
    ['a hole in a letter', { holes: { diameterMm: 8, insetMm: 24 } }],
    ['a corner that takes a letter', { cornerRadiusMm: 100 }],
  ])('refuses %s', async (_, change) => {
    const design = await face(({ front }) => Object.assign(front, change))
    await expect(made('plate-dxf', design)).rejects.toThrow('run into each other, or off the plate')
  })
})

describe('a plate to print', () => {
  const isFooter = (loop) => extentOf([loop]).top < 22
  const rulerOf = (loops) =>
    extentOf([loops.filter(isFooter).sort((a, b) => areaOf(b) - areaOf(a))[0]])

  it('is one A4 page by default, with whole letters and a 50 mm ruler', async () => {
    const { pages } = await readPdf((await made('plate-pdf', await wordClockWith('word-de'))).bytes)
    expect(pages).toMatchObject([{ widthMm: within(210), heightMm: within(297) }])
    const loops = pages[0].layers.print
    expect(rulerOf(loops).width).toEqual(within(50))
    const plate = extentOf(loops.filter((loop) => !isFooter(loop)))
    expect(plate).toMatchObject({ width: within(88.8), height: within(90.4) })
    const letterO = loopsNear(loops, [plate.left + 12 + 1.5 * 8.1, plate.top - 12 - 1.5 * 8.3], 4)
    expect(letterO.map(areaOf).map(Math.sign).sort()).toEqual([-1, 1])
  })

  it.each([
    ['a4', [210, 297]],
    ['letter', [215.9, 279.4]],
  ])('is tiled over %s with no ink lost, and no letter split', async (paper, sides) => {
    const design = await face(({ front }) =>
      Object.assign(front, { pitchAcrossMm: 33.333, pitchDownMm: 33.333 }),
    )
    const whole = readSvg((await made('plate-svg', design, { for: 'print' })).text).layers.print
    const { pages } = await readPdf((await made('plate-pdf', design, { paper })).bytes)
    expect(pages).toHaveLength(6)
    const tiles = pages.flatMap(({ widthMm, heightMm, layers: { print } }) => {
      expect([widthMm, heightMm].sort()).toEqual(sides.map(within))
      expect(rulerOf(print).width).toEqual(within(50))
      const { left, right, top } = extentOf(print)
      expect(Math.min(left, widthMm - right, heightMm - top)).toBeGreaterThan(3.9)
      return print.filter((loop) => !isFooter(loop) && Math.abs(areaOf(loop)) > 1)
    })
    const inked = whole.filter((loop) => extentOf([loop]).top > 16)
    const ink = (loops) => loops.reduce((sum, loop) => sum + areaOf(loop), 0)
    expect(ink(tiles) / ink(inked)).toBeCloseTo(1, 4)
    expect(tiles).toHaveLength(inked.length + 5)
  })
})

it.each(['inter', 'jost', 'roboto-slab', 'saira-stencil'])(
  'makes one manifold solid of a plate in %s, with the openings of the cut one',
  async (typeface) => {
    const design = await face(({ front }) =>
      Object.assign(front, { typeface, cornerRadiusMm: 5, holes: { diameterMm: 3, insetMm: 5 } }),
    )
    const openings = readDxf((await made('plate-dxf', design)).text).layers.cut.map(areaOf)
    const area = openings.pop() - openings.reduce((sum, one) => sum + one)
    const solids = readSolids((await made('plate-stl', design)).bytes)
    expect(solids).toMatchObject([
      { size: [WIDTH, HEIGHT, 1.2].map(within), genus: openings.length },
    ])
    expect(solids[0].volume / (1.2 * area)).toBeCloseTo(1, 4)
  },
)

it("carries the design's name as text, whatever it holds", async () => {
  const design = { ...(await wordClockWith('word-de')), name: `${AWKWARD_NAME}\u0007` }
  for (const kind of ['plate-svg', 'baffle-svg', 'wiring-svg']) {
    const svg = parseXml((await made(kind, design, { engrave: 'name' })).text)
    expect(svg.getElementsByTagName('title')[0].textContent).toBe(`${AWKWARD_NAME} `)
    expect(svg.getElementsByTagName('b')).toHaveLength(0)
  }
  expect((await readPdf((await made('plate-pdf', design)).bytes)).title).toBe(design.name)
})
