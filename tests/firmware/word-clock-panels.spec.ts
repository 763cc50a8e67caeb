import { expect, it } from 'vitest'
import { formatTimeOfDay } from '@shared/base/time/time-of-day'
import type { LedPanel, Word } from '@shared/clocks/word/schema'
import { buildDesign } from '../support/build'
import {
  expectFramesAt,
  flashOf,
  litLeds,
  minutesFrom,
  runningBoard,
  WINTER_NOON,
  wordDe,
  type Edit,
} from './word-clock-board'

const TIMES = minutesFrom(WINTER_NOON + 60_000, 9, 163)

const withPanel =
  (panel: Partial<LedPanel>): Edit =>
  ({ display }) =>
    Object.assign(display.panel, panel)

function withoutOverlaps(words: Word[]): Word[] {
  return words.filter(({ cells }, index) =>
    words.slice(0, index).every((earlier) => !earlier.cells.some((cell) => cells.includes(cell))),
  )
}

/** Words of three cells, some broken or overlapping, and phrases of up to six that change irregularly. */
function withFace(width: number, height: number, wordCount: number, phraseCount: number): Edit {
  return ({ display }) => {
    const cellCount = width * height
    display.rows = Array.from({ length: height }, () => Array(width).fill('X'))
    display.words = Array.from({ length: wordCount }, (_, index) => ({
      id: `w${index}`,
      text: 'XXX',
      cells: [0, 1, index % 4 ? 2 : width].map(
        (step) => cellCount - 1 - ((index * 7 + step) % cellCount),
      ),
    }))
    display.phrases = Array.from({ length: phraseCount }, (_, index) => {
      const wanted = [1, 3, 12, 13, 144, 300].map(
        (lasts, place) => display.words[(Math.floor(index / lasts) + place * 5) % wordCount]!,
      )
      return {
        time: formatTimeOfDay((index * 1440) / phraseCount),
        words: withoutOverlaps(wanted).map(({ id }) => id),
      }
    })
    display.currentLimitMa = 6000
  }
}

it('follows a zigzag of columns from the bottom right, worked out on paper', async () => {
  const panel = {
    firstLed: 'bottom-right',
    runs: 'columns',
    zigzag: true,
    sparesBetweenLines: 1,
    minuteDots: 'before',
  } as const
  const board = await runningBoard(
    await wordDe('attiny85', withPanel(panel)),
    Date.parse('2027-01-15T12:02Z'),
  )
  // Two dots; then EINS, in row 3 of the last four columns, which begin at LEDs 40, 49, 58 and 67.
  expect(litLeds(board.leds)).toEqual([0, 1, 44, 52, 62, 70])
})

it.each<Partial<LedPanel>>([
  { firstLed: 'top-right', zigzag: true, channels: 'RGB', minuteDots: 'after', sparesAtStart: 1 },
  { firstLed: 'bottom-left', runs: 'columns', channels: 'GRBW', sparesBetweenCells: 1 },
  {
    zigzag: true,
    ledsPerCell: 3,
    sparesBetweenCells: 2,
    sparesBetweenLines: 5,
    sparesAtStart: 16,
    minuteDots: 'after',
    channels: 'RGBW',
  },
])('drives the panel %j', async (panel) => {
  await expectFramesAt(await wordDe('attiny85', withPanel(panel)), TIMES)
})

it('gives words their own colours', async () => {
  const design = await wordDe('attiny85', ({ display }) => {
    display.panel.minuteDots = 'after'
    display.words.forEach((word, index) => {
      if (index % 3) word.colour = ['#ff0000', '#2040FF', '#00ff80', '#000000'][index % 4]
    })
  })
  await expectFramesAt(design, minutesFrom(WINTER_NOON, 30, 26))
})

it('fits 288 phrases on 11×10 into the ATtiny85', async () => {
  await expectFramesAt(await wordDe('attiny85', withFace(11, 10, 30, 288)), TIMES)
})

it('drives the smallest face, with no fade', async () => {
  const design = await wordDe('attiny85', withFace(4, 4, 5, 24))
  design.display.fadeMs = 0
  await expectFramesAt(design, TIMES)
})

it('drives 16×16, whose last cell is the last that a byte can count', async () => {
  await expectFramesAt(await wordDe('uno', withFace(16, 16, 127, 288)), TIMES)
})

it('settles in time on 24×24 with 1440 phrases, colours and 1300 LEDs, at 8 MHz', async () => {
  const design = await wordDe('atmega328p-8mhz', withFace(24, 24, 200, 1440))
  withPanel({
    ledsPerCell: 2,
    sparesBetweenLines: 6,
    zigzag: true,
    minuteDots: 'before',
    channels: 'GRBW',
  })(design)
  design.display.fadeMs = 500
  design.display.words.forEach((word, index) => {
    if (index % 2) word.colour = `#ff${(16 + index).toString(16)}40`
  })
  await expectFramesAt(design, TIMES)
})

it('refuses 24×24 on the ATtiny85, whose RAM cannot hold it', async () => {
  const design = await wordDe('attiny85', withFace(24, 24, 30, 144))
  await expect(buildDesign(design)).rejects.toMatchObject({ code: 'does-not-fit' })
})

it('builds the same program whatever the names and letters hold', async () => {
  const hostile = await wordDe('attiny85', (design) => {
    design.name = '*/ \n#error "??/ \\'
    design.display.rows[1]![3] = '*/\\'
  })
  expect(await flashOf(hostile)).toEqual(await flashOf(await wordDe('attiny85')))
})
