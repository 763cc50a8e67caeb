import { describe, expect, it } from 'vitest'
import {
  expectCleanTiming,
  expectedBytes,
  flashOf,
  litLeds,
  litLetters,
  newBoard,
  runningBoard,
  SETTLING_MS,
  WINTER_NOON,
  wordDe,
} from './word-clock-board'

describe.each(['attiny85', 'uno'] as const)('the buttons on the %s', (boardId) => {
  it('step the hour and the minute, with no carry', async () => {
    const board = await runningBoard(await wordDe(boardId), Date.parse('2027-07-15T21:59:30Z'))
    await board.press('minuteButton')
    expect(await board.readUtc()).toBe('2027-07-15T21:00:00')
    await board.press('hourButton')
    expect(await board.readUtc()).toBe('2027-07-14T22:00:00')
  })

  it('count a bouncing press once, and repeat when held', async () => {
    const board = await runningBoard(await wordDe(boardId))
    for (const [edge, ms] of [3, 5, 9, 2, 90, 4, 6, 11, 3, 100].entries()) {
      board.setButton('minuteButton', edge % 2 === 0)
      await board.run(ms)
    }
    expect(await board.readUtc()).toMatch(/12:26/)
    await board.press('minuteButton', 2100)
    expect(await board.readUtc()).toMatch(/12:35/)
  })

  it('set the date after a long press, and leave the colour as it was', async () => {
    const design = await wordDe(boardId)
    const board = await newBoard(design)
    await board.run(300)
    await board.press('hourButton')
    await board.press('colourButton', 2200)
    for (const steps of [2, 6, 3]) {
      for (let step = 0; step < steps; step++) await board.press('minuteButton')
      await board.press('hourButton')
    }
    await board.run(SETTLING_MS)
    expect(await board.readUtc()).toMatch('2027-07-04T11:00')
    expect(board.leds).toEqual(expectedBytes(design, Date.parse('2027-07-04T11:00Z')))
  })
})

it.each([
  [0, '13:25'],
  [250, '13:25'],
  [260, '12:26'],
  [760, '12:26'],
  [775, '12:25'],
])('reads %i on the ladder', async (counts, time) => {
  const board = await runningBoard(await wordDe('attiny85'))
  board.setCounts('hourButton', counts)
  await board.run(100)
  expect(await board.readUtc()).toMatch(time)
})

it('shows the year in figures, and goes back to the time when left alone', async () => {
  const design = await wordDe('attiny85')
  const board = await runningBoard(design)
  await board.press('colourButton', 2200)
  const lit = litLeds(board.leds)
  const picture = Array.from({ length: 64 }, (_, led) => (lit.includes(led) ? '#' : '.'))
  expect(picture.join('').match(/.{8}/g)).toEqual([
    '#.......',
    '........',
    '###.###.',
    '..#...#.',
    '###...#.',
    '#....#..',
    '###..#..',
    '........',
  ])
  await board.run(31_000)
  expect(litLetters(design, board)).toBe('FÜNFVORHALBZWEI')
})

it('starts on the date with hour and minute together, and keeps the time', async () => {
  const board = await runningBoard(await wordDe('uno', ({ pins }) => delete pins.colourButton))
  board.setButton('hourButton', true)
  await board.run(120)
  await board.press('minuteButton', 2200)
  board.setButton('hourButton', false)
  await board.run(100)
  await board.press('minuteButton')
  expect(await board.readUtc()).toMatch('2028-01-15T12:25')
})

describe('the button that is left over from two', () => {
  it.each([
    ['hourButton', 'minuteButton', 2200],
    ['minuteButton', 'hourButton', 2200],
    ['hourButton', 'minuteButton', 300],
    ['hourButton', 'colourButton', 2200],
    ['colourButton', 'minuteButton', 300],
  ])('does nothing: %s, after %s and %i ms', async (kept, released, ms) => {
    const design = await wordDe('uno')
    const board = await runningBoard(design)
    board.setButton(kept, true)
    await board.press(released, ms)
    await board.run(SETTLING_MS / 2)
    const { leds } = board
    await board.run(2500)
    expect(await board.readUtc()).toMatch('2027-01-15T12:25')
    expect(board.leds).toEqual(leds)
  })

  it('counts again once it is pressed anew', async () => {
    const board = await runningBoard(await wordDe('uno'))
    board.setButton('minuteButton', true)
    await board.press('hourButton', 2200)
    await board.press('minuteButton', 800)
    await board.press('minuteButton', 600)
    expect(await board.readUtc()).toMatch('2029-01-15T12:25')
  })

  it('is no new press on the ladder', async () => {
    const board = await runningBoard(await wordDe('attiny85'))
    board.setCounts('hourButton', 0)
    await board.run(200)
    board.setCounts('hourButton', 512)
    await board.run(1500)
    expect(await board.readUtc()).toMatch('T13:25')
  })
})

it('takes a long press once, though its contact opens for a moment', async () => {
  const design = await wordDe('uno')
  const board = await runningBoard(design)
  for (const [edge, ms] of [2200, 17, 2200, 31_000].entries()) {
    board.setButton('colourButton', edge % 2 === 0)
    await board.run(ms)
  }
  expect(board.leds).toEqual(expectedBytes(design, WINTER_NOON))
})

it('ignores a button that is stuck from the start, until it has been let go', async () => {
  const board = await newBoard(await wordDe('uno'))
  board.setButton('minuteButton', true)
  await board.run(300)
  board.setUtc(Date.parse('2027-07-15T12:25:00Z'))
  await board.run(1500)
  expect(await board.readUtc()).toMatch(/12:25/)
  board.setButton('minuteButton', false)
  await board.run(100)
  await board.press('minuteButton')
  expect(await board.readUtc()).toMatch(/12:26/)
})

it('starts on the date when the only ladder is held at power-up', async () => {
  const board = await newBoard(await wordDe('attiny85', ({ pins }) => delete pins.colourButton))
  board.setUtc(WINTER_NOON)
  await board.press('hourButton', 1500)
  await board.press('minuteButton')
  expect(await board.readUtc()).toMatch('2028-01-15T12:25')
})

describe('the colour', () => {
  const inColour = (colour: number | 'random') =>
    wordDe('attiny85', ({ display }) => (display.colour = colour))
  const bytesIn = async (colour: number | 'random') =>
    expectedBytes(await inColour(colour), WINTER_NOON)

  it('steps through twelve and the random mode, and survives each power cut', async () => {
    let board = await runningBoard(await inColour(0))
    for (const colour of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 'random', 0] as const) {
      await board.press('colourButton')
      board = await board.powerCycle()
      expect((await board.run(300)).eepromWrites).toBe(0)
      expect(board.leds).toEqual(await bytesIn(colour))
    }
  })

  it('is written only on a change, from address 32', async () => {
    const board = await runningBoard(await inColour(0))
    expect((await board.press('hourButton')).eepromWrites).toBe(0)
    expect((await board.press('colourButton')).eepromWrites).toBe(3)
    const { eepromWrites, eeprom } = await board.press('colourButton')
    expect(eepromWrites).toBe(4)
    expect(eeprom.flatMap((byte, at) => (byte === 0xff ? [] : at))).toEqual([32, 33, 34])
    expect(eeprom[34]).toBe(2)
  })

  it("gives way to a new design's, and does not return with the old design", async () => {
    let board = await runningBoard(await inColour(0))
    await board.press('colourButton')
    for (const colour of [5, 0]) {
      board = await board.powerCycle(await flashOf(await inColour(colour)))
      await board.run(300)
      expect(board.leds).toEqual(await bytesIn(colour))
    }
  })

  it("falls back to the design's when its cell has failed", async () => {
    const board = await runningBoard(await inColour(0))
    await board.press('colourButton')
    board.setEeprom(34, [200])
    const restarted = await board.powerCycle()
    await restarted.run(300)
    expect(restarted.leds).toEqual(await bytesIn(0))
  })
})

describe('the wiring check with no UART', () => {
  it.each(['colourButton', 'minuteButton'])('steps along the chain by the %s', async (role) => {
    const design = await wordDe('attiny85', ({ pins }) => {
      if (role === 'minuteButton') delete pins.colourButton
    })
    const board = await newBoard(design)
    board.setUtc(WINTER_NOON)
    await board.press(role, 3000)
    for (let led = 0; led < 70; led++) {
      expect(litLeds(board.leds)).toEqual([led])
      await board.press(role)
    }
    const { eepromWrites, frames: last } = await board.run(301_000)
    expect(last[0]!.bytes).toEqual(Array(71 * 3).fill(0))
    expectCleanTiming(last)
    expect(litLetters(design, board)).toBe('HALBZWEI')
    expect(eepromWrites).toBe(0)
  })

  it('is not started by a glitch', async () => {
    const design = await wordDe('attiny85')
    const board = await newBoard(design)
    board.setUtc(WINTER_NOON)
    await board.press('colourButton', 105)
    await board.run(200)
    expect(board.leds).toEqual(expectedBytes(design, WINTER_NOON))
  })
})
