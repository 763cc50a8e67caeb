import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readCurve, writeCurve } from './csv'

const pairsIn = (text: string) => readCurve(text).curve.map(({ lux, percent }) => [lux, percent])

describe('reading a curve', () => {
  it.each([
    ['plain', 'lux,percent\n0.5,1.5\n2000,100\n'],
    ['semicolons and decimal commas', 'Lux;Prozent\r\n0,5;1,5\r\n2000;100'],
    ['no header', '0,5;1,5\n2000;100'],
    ['tabs and units', '0,5 lx\t1,5 %\n2000 lx\t100 %'],
    ['quoted decimal commas', 'lux,percent\n"0,5","1,5"\n2000,100'],
    ['columns the other way round', 'percent,lux\n1.5,0.5\n100,2000'],
    ['a header with light in both', 'Light output (%),Room light (lux)\n1.5,0.5\n100,2000'],
    ['spaces and units', '0,5 lx 1,5 %\n2000 lx 100 %'],
    ['a year for a title', '2024\nlux,percent\n0.5,1.5\n2000,100'],
    ['German thousands', 'lux;percent\n0,5;1,5\n2.000;100'],
    ['English thousands', 'lux,percent\n0.5,1.5\n"2,000",100'],
    ['thousands and decimals', 'lux;percent\n0,5;1,5\n2.000,0;100'],
    ['French thousands', 'lux;percent\n0,5;1,5\n2\u202f000;100'],
    ['full-width figures', 'lux,percent\n０．５,１．５％\n２０００,100'],
    ['a title and a comment', 'Bedroom\nlux,percent\n# night\n5e-1,1.5\n2e3,100'],
  ])('takes %s', (_, text) => {
    expect(pairsIn(text)).toEqual([
      [0.5, 1.5],
      [2000, 100],
    ])
  })

  it('takes three decimals for decimals where the other cells have them', () => {
    expect(pairsIn('0.100,2.000\n10.000,50.000')[1]).toEqual([10, 50])
  })

  it('puts points in order and takes a repeat once, and says so', () => {
    expect(readCurve('100,50\n1,2\n100,50')).toEqual({
      curve: [
        { lux: 1, percent: 2 },
        { lux: 100, percent: 50 },
      ],
      notes: ['Repeated points were taken once.', 'The points were put in order.'],
    })
  })

  it.each([
    ['1,2\n10,120', 'Line 3: 120 % is over 100 %.'],
    ['1,2\n10,-1', 'Line 3: -1 % is negative.'],
    ['-1,2', 'Line 2: -1 lx is negative.'],
    ['1e9,2', 'Line 2: 1000000000 lx is over 200000 lx.'],
    ['1,2\n5,9\n1.0,3', 'Lines 2 and 4 are both for 1 lx: 2 % and 3 %.'],
    ['1,2\n10.000,90', 'Line 3: "10.000" could be 10 or 10000 lux.'],
    ['1,2\n0,5,3', 'Line 3 has 3 cells, not 2'],
    ['1,2\n#DIV/0!,3', 'Line 3: "#DIV/0!" is not a room light'],
    [`1${' '.repeat(900_000)}x,2`, 'is not a room light'],
    ['#N/A,3\n1,2', 'Line 2: "#N/A" is not a room light'],
    [Array.from({ length: 65 }, (_, lux) => `${lux},5`).join('\n'), 'Line 66: a curve has at most'],
  ])('refuses case %# by its line', (rows, message) => {
    expect(() => readCurve(`lux,percent\n${rows}`)).toThrow(message)
  })
})

it('reads back any curve that it writes', () => {
  const lux = fc.oneof(
    fc.double({ min: 0, max: 200_000, noNaN: true }),
    fc.nat(20_000).map((n) => n / 1000),
  )
  const points = fc.uniqueArray(
    fc.record({ lux, percent: fc.nat(100) }, { noNullPrototype: true }),
    {
      minLength: 1,
      selector: (point) => point.lux,
    },
  )
  fc.assert(
    fc.property(points, (curve) => {
      expect(readCurve(writeCurve(curve)).curve).toEqual(curve.toSorted((a, b) => a.lux - b.lux))
    }),
    { seed: 5 },
  )
})
