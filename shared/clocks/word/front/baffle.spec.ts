import { describe, expect, it } from 'vitest'
import { areaOf, encloses, extentOf } from '../../../../tests/support/loops'
import { made, wordClockWith } from '../../../../tests/support/making'
import { readDxf, readPdf, readSvg } from '../../../../tests/support/read-back'
import { readSolids } from '../../../../tests/support/solids'

const near = (mm: number) => expect.closeTo(mm, 2)
const baffle = (settings, panel = {}) =>
  wordClockWith('word-en-11x10', (clock) => {
    Object.assign(clock.front, { pitchAcrossMm: 20, pitchDownMm: 18 })
    Object.assign(clock.front.baffle, { depthMm: 12, wallMm: 1, bedWidthMm: 250 }, settings)
    Object.assign(clock.panel, { minuteDots: 'none', runs: 'rows' }, panel)
  })

/** 221 × 181 mm, less 110 cells of 19 × 17 mm. */
const VOLUME = 12 * (221 * 181 - 110 * 19 * 17)

describe('a printed baffle', () => {
  it.each([
    ['no notches', 0, 'rows', 0],
    ['notches for rows', 10, 'rows', 12 * 10 * 10],
    ['notches for columns', 10, 'columns', 11 * 11 * 10],
  ])(
    'with %s is one manifold solid with a hole for each cell',
    async (_, notchWidthMm, runs, removed) => {
      const { bytes, warnings } = await made('baffle-stl', await baffle({ notchWidthMm }, { runs }))
      expect(readSolids(bytes)).toEqual([
        { size: [221, 181, 12].map(near), genus: 110, volume: expect.closeTo(VOLUME - removed, 0) },
      ])
      expect(warnings).toEqual([])
    },
  )

  it('is turned to fit the bed before it is split', async () => {
    const design = await baffle({ bedWidthMm: 190, bedDepthMm: 230 })
    expect(readSolids((await made('baffle-stl', design)).bytes)).toHaveLength(1)
  })

  it('is split into pieces that fit the bed, and that add up to the whole', async () => {
    const design = await baffle({ bedWidthMm: 100, bedDepthMm: 100, notchWidthMm: 0 })
    const { bytes, warnings } = await made('baffle-stl', design)
    const pieces = readSolids(bytes)
    expect(warnings.join()).toContain('holds 6 pieces')
    expect(Math.max(...pieces.flatMap(({ size }) => size))).toBeLessThanOrEqual(100)
    expect(pieces.reduce((sum, { genus }) => sum + genus, 0)).toBe(110)
    expect(pieces.reduce((sum, { volume }) => sum + volume, 0)).toBeCloseTo(VOLUME, 0)
    const { files } = await made('baffle-stl', design, { separate: true })
    expect(
      Object.values(files)
        .flatMap(readSolids)
        .map(({ genus }) => genus),
    ).toEqual(pieces.map(({ genus }) => genus))
  })

  it('has a well for each minute dot, and stays manifold with notches wider than a cell', async () => {
    const design = await baffle(
      { notchWidthMm: 30, notchDepthMm: 10, bedWidthMm: 150 },
      { minuteDots: 'after' },
    )
    const solids = readSolids((await made('baffle-stl', design)).bytes)
    expect(solids.map(({ genus }) => genus)).toEqual([60, 50, 1, 1, 1, 1])
  })

  it('refuses what cannot be made', async () => {
    await expect(made('baffle-stl', await baffle({ wallMm: 10 }))).rejects.toThrow('Walls of 10 mm')
    const design = await baffle({ bedWidthMm: 30, bedDepthMm: 30 })
    design.display.front.pitchDownMm = 40
    await expect(made('baffle-stl', design)).rejects.toThrow('Not even one cell fits')
  })
})

describe('slotted strips', () => {
  /** Where a level line through a strip is not in it. */
  function gapsAt(strip, heightMm: number) {
    const { left, right, bottom } = extentOf([strip])
    const xs = [...new Set<number>(strip.map(([x]) => x))]
      .filter((x) => x > left && x < right)
      .sort((a, b) => a - b)
    return xs
      .slice(1)
      .map((to, at) => ({ middle: (to + xs[at]) / 2, width: to - xs[at] }))
      .filter(({ middle }) => !encloses(strip, [middle, bottom + heightMm]))
  }

  it('interlock at the pitch, with slots that the kerf widens to the sheet', async () => {
    const design = await baffle({ sheetMm: 3, notchWidthMm: 10 })
    design.display.front.cutting.kerfMm = 0.2
    const strips = readDxf((await made('baffle-dxf', design)).text).layers.cut
    expect(strips).toHaveLength(12 + 11)
    const slots = (count, pitch) =>
      Array.from({ length: count }, (_, at) => ({
        middle: near(4.6 + at * pitch),
        width: near(2.8),
      }))
    const [upright, level] = [strips[0], strips.at(-1)]
    expect([gapsAt(upright, 6.3), gapsAt(upright, 6.1)]).toEqual([slots(11, 18), []])
    expect([gapsAt(level, 5.9), gapsAt(level, 6.1)]).toEqual([slots(12, 20), []])
    expect(gapsAt(upright, 0.5).map(({ width }) => width)).toEqual(Array(10).fill(near(9.8)))

    const { pages } = await readPdf((await made('baffle-pdf', design)).bytes)
    for (const { layers } of [readSvg((await made('baffle-svg', design)).text), ...pages]) {
      expect(layers.cut.map(areaOf)).toEqual(
        strips.map((strip) => expect.closeTo(areaOf(strip), 1)),
      )
    }
  })
})
