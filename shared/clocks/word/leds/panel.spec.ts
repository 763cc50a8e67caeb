import { describe, expect, it } from 'vitest'
import { chainLines, ledMapOf } from './panel'

const PLAIN = {
  firstLed: 'top-left',
  runs: 'rows',
  zigzag: false,
  ledsPerCell: 1,
  sparesBetweenCells: 0,
  sparesBetweenLines: 0,
  sparesAtStart: 0,
  minuteDots: 'none',
}
const SMALL = { width: 3, height: 2 }

describe('the chain through a 3×2 face', () => {
  it.each([
    [{}, '012 345'],
    [{ zigzag: true }, '012 543'],
    [{ firstLed: 'bottom-right', zigzag: true }, '543 012'],
    [{ firstLed: 'top-right', runs: 'columns' }, '25 14 03'],
    [{ firstLed: 'bottom-left', runs: 'columns', zigzag: true }, '30 14 52'],
  ])('%j passes %s', (order, cells) => {
    const lines = chainLines({ ...PLAIN, ...order }, SMALL)
    expect(lines.map((line) => line.join('')).join(' ')).toBe(cells)
  })

  it('counts spares, pairs and dots', () => {
    const panel = {
      ...PLAIN,
      sparesAtStart: 1,
      minuteDots: 'before',
      ledsPerCell: 2,
      sparesBetweenCells: 1,
      sparesBetweenLines: 3,
    }
    expect(ledMapOf(panel, SMALL)).toEqual({
      ledCount: 24,
      ledsOfDots: [1, 2, 3, 4],
      ledsOfCell: [
        [5, 6],
        [8, 9],
        [11, 12],
        [16, 17],
        [19, 20],
        [22, 23],
      ],
    })
  })
})
