import { describe, expect, it } from 'vitest'
import { encodeStamp, STAMP_ADDRESS } from '@shared/clocks/timekeeping/time-stamp'
import type { Simulation } from '../support/simavr/simulation'
import {
  expectFramesAt,
  litLeds,
  litLetters,
  minutesFrom,
  newBoard,
  runningBoard,
  SETTLING_MS,
  WINTER_NOON,
  wordDe,
} from './word-clock-board'

const inZone = (timezone: string) => wordDe('attiny85', (design) => (design.timezone = timezone))

async function expectSetMe(board: Simulation): Promise<void> {
  await board.run(SETTLING_MS)
  const { frames } = await board.run(1200)
  const lit = new Set(frames.flatMap(({ bytes }) => litLeds(bytes)))
  expect(lit).toEqual(new Set([0, 7, 56, 63]))
}

describe('daylight saving', () => {
  it.each([
    ['Europe/Berlin', '2030-03-31T01:00Z', 'FÜNFVORZWEI', 'DREI'],
    ['Europe/Berlin', '2027-10-31T01:00Z', 'FÜNFVORDREI', 'ZWEI'],
    ['Australia/Sydney', '2028-09-30T16:00Z', 'FÜNFVORZWEI', 'DREI'],
    ['Australia/Sydney', '2029-03-31T16:00Z', 'FÜNFVORDREI', 'ZWEI'],
    ['America/New_York', '2027-11-07T06:00Z', 'FÜNFVORZWEI', 'EINS'],
  ])('changes in %s at %s', async (zone, instant, before, after) => {
    const design = await inZone(zone)
    const board = await runningBoard(design, Date.parse(instant) - 1000)
    expect(litLetters(design, board)).toBe(before)
    await board.run(400 + SETTLING_MS)
    expect(litLetters(design, board)).toBe(after)
  })

  it.each(['Africa/Casablanca', 'Australia/Lord_Howe', 'Asia/Kathmandu'])(
    'agrees with the time zone database for %s',
    async (zone) => {
      const today = Math.ceil(Date.now() / 86_400_000) * 86_400_000
      await expectFramesAt(await inZone(zone), minutesFrom(today, 40, 19 * 1440 + 67))
    },
  )

  it('is left out while the date is unknown', async () => {
    const design = await inZone('Australia/Sydney')
    const board = await runningBoard(design, Date.parse('2024-12-15T00:00Z'))
    expect(litLetters(design, board)).toBe('ZEHN')
  })
})

describe('the RTC', () => {
  it.each(['ds3231', 'ds1307'] as const)(
    'asks to be set after a flat battery in a %s',
    async (chip) => {
      const design = await wordDe('attiny85', ({ rtc }) => (rtc.chip = chip))
      const board = await newBoard(design)
      await expectSetMe(board)
      await board.press('hourButton')
      const restarted = await board.powerCycle()
      const { shortestI2cHalfBitUs } = await restarted.run(6000)
      expect(litLetters(design, restarted)).toBe('EINS')
      expect(shortestI2cHalfBitUs).toBeGreaterThanOrEqual(4.7)
    },
  )

  it.each(['missing', 'sda-low', 'scl-low', 'frozen'] as const)(
    'recovers from being %s',
    async (fault) => {
      const design = await wordDe('attiny85')
      const board = await runningBoard(design)
      board.setRtcFault(fault)
      if (fault === 'frozen') await board.run(5000)
      await expectSetMe(board)
      board.setRtcFault('none')
      await board.run(1000 + SETTLING_MS)
      expect(litLetters(design, board)).toBe('FÜNFVORHALBZWEI')
    },
  )

  it.each([
    ['a minute that is no BCD', 1, [0x1a]],
    ['hour 24', 2, [0x24]],
    ['30 February', 4, [0x30, 0x02]],
    ['month 0', 5, [0]],
  ])('is not believed with %s', async (_, first, bytes) => {
    const board = await runningBoard(await wordDe('attiny85'))
    board.setRtcRegisters(first, bytes)
    await expectSetMe(board)
  })

  it('may count in twelve hours', async () => {
    const design = await wordDe('attiny85')
    const board = await runningBoard(design)
    board.setRtcRegisters(1, [0x00, 0x63])
    await board.run(SETTLING_MS)
    expect(litLetters(design, board)).toBe('VIER')
  })
})

describe("the flasher's stamp", () => {
  const HOUR_MS = 3_600_000

  async function stampedBoard(stamp = encodeStamp(WINTER_NOON, false)): Promise<Simulation> {
    const board = await newBoard(await wordDe('attiny85'))
    board.setEeprom(STAMP_ADDRESS, stamp)
    return board
  }

  it.each([
    ['sets an invalid RTC', undefined, false, '12:25'],
    ['sets an earlier RTC', WINTER_NOON - HOUR_MS, false, '12:25'],
    ['leaves a later RTC alone', WINTER_NOON + HOUR_MS, false, '13:25'],
    ['sets a later RTC when asked to', WINTER_NOON + HOUR_MS, true, '12:25'],
  ])('%s, and is cleared', async (_, rtcMs, always, time) => {
    const board = await stampedBoard(encodeStamp(WINTER_NOON, always))
    if (rtcMs) board.setUtc(rtcMs)
    const { eeprom, frames } = await board.run(600)
    expect(await board.readUtc()).toBe(`2027-01-15T${time}:00`)
    expect(frames).toHaveLength(1)
    expect(eeprom[STAMP_ADDRESS]).toBe(0xff)
  })

  it('waits for the RTC to answer', async () => {
    const board = await stampedBoard()
    board.setRtcFault('missing')
    await expectSetMe(board)
    board.setRtcFault('none')
    await board.run(600)
    expect(await board.readUtc()).toBe('2027-01-15T12:25:00')
  })

  it('is ignored when damaged', async () => {
    await expectSetMe(await stampedBoard(encodeStamp(WINTER_NOON, true).with(4, 11)))
  })
})
