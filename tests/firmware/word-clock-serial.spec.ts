import { expect, it } from 'vitest'
import {
  litLeds,
  litLetters,
  newBoard,
  runningBoard,
  SETTLING_MS,
  wordDe,
} from './word-clock-board'

it('says what it is, however the line is typed', async () => {
  const board = await runningBoard(await wordDe('uno'))
  for (const line of ['WHO\n', '?\r', ' who \r\n']) {
    expect(await board.ask(line)).toBe('CLOCKWRIGHT word-clock\r\n')
  }
})

it('takes UTC, and local time on the same day', async () => {
  const design = await wordDe('uno')
  const board = await newBoard(design)
  await board.run(200)
  expect(await board.ask('GET UTC\n')).toBe('UNSET\r\n')
  expect(await board.ask('SET UTC=2028-07-31T22:30:05\n')).toBe('OK\r\n')
  expect(await board.ask('GET UTC\n')).toBe('UTC=2028-07-31T22:30:05\r\n')
  expect(await board.ask('SET TIME=13:25:40\n')).toBe('OK\r\n')
  expect(await board.readUtc()).toBe('2028-08-01T11:25:40')
  expect(await board.ask('SET TIME=9:30\n')).toBe('OK\r\n')
  await board.run(SETTLING_MS)
  expect(litLetters(design, board)).toBe('HALBZEHN')
})

it('takes a time just after midnight when it has no date', async () => {
  const design = await wordDe('uno')
  const board = await newBoard(design)
  await board.run(200)
  expect(await board.ask('SET TIME=00:30\n')).toBe('OK\r\n')
  await board.run(SETTLING_MS)
  expect(litLetters(design, board)).toBe('HALBEINS')
})

it('refuses what is no time, and keeps its own', async () => {
  const board = await runningBoard(await wordDe('uno'))
  const times = ['24:00', '12:60', '12:5', '12:00:60', '12:00:00:00', '112:00', '', '-1:00']
  const dates = ['2027-02-29T00:00:00', '2100-01-01T00:00:00', '2027-01-15']
  for (const line of [
    ...times.map((time) => `SET TIME=${time}`),
    ...dates.map((date) => `SET UTC=${date}`),
    ...['SET AGING=128', 'SET LED=5000', 'SET LED=', 'HELLO'],
  ]) {
    expect(await board.ask(`${line}\n`), line).toMatch(/^ERR [^\n]+\r\n$/)
  }
  expect(await board.readUtc()).toMatch('2027-01-15T12:25')
  board.setRtcFault('missing')
  expect(await board.ask('SET TIME=10:00\n')).toBe('ERR no RTC\r\n')
})

it('recovers from long, garbled and unfinished lines', async () => {
  const board = await runningBoard(await wordDe('uno'))
  expect(await board.ask(`${'x'.repeat(600)}\n`)).toBe('ERR unknown command\r\n')
  expect(await board.ask('SET TIME=1\x000:00\n')).toMatch(/^ERR/)
  expect(await board.ask('\xff\x00\x80SET TIME=0')).toBe('')
  expect(await board.ask('SET TIME=10:00\n')).toBe('OK\r\n')
  await board.ask('SET TI')
  await board.run(5000)
  expect(await board.ask('WHO\n')).toMatch(/^CLOCKWRIGHT/)
})

it('reports the light, and trims a DS3231', async () => {
  const board = await runningBoard(await wordDe('uno'))
  board.setCounts('sensor', 321)
  expect(await board.ask('GET LIGHT\n')).toBe('LIGHT=321\r\n')
  expect(await board.ask('SET AGING=-128\n')).toBe('OK\r\n')
  expect((await board.run(1)).rtcRegisters[0x10]).toBe(0x80)
  expect(await board.ask('GET AGING\n')).toBe('AGING=-128\r\n')
})

it('lights one LED for the wiring check, also beyond the panel', async () => {
  const design = await wordDe('uno')
  const board = await runningBoard(design)
  for (const led of [0, 63, 99]) {
    expect(await board.ask(`SET LED=${led}\n`)).toBe('OK\r\n')
    await board.run(2500)
    expect(litLeds(board.leds)).toEqual([led])
  }
  expect(await board.ask('SET LED=OFF\n')).toBe('OK\r\n')
  expect(litLetters(design, board)).toBe('FÜNFVORHALBZWEI')
  await board.ask('SET LED=5\n')
  await board.run(60_000)
  expect(litLetters(design, board)).toBe('FÜNFVORHALBZWEI')
})

it('misses no byte while it dithers at 8 MHz', async () => {
  const design = await wordDe('pro-mini-8mhz', ({ display }) => (display.dithering = true))
  const board = await runningBoard(design, Date.parse('2027-01-15T02:00Z'))
  for (const time of ['02:05', '03:40', '04:15']) {
    expect(await board.ask(`SET UTC=2027-01-15T${time}:00\n`)).toBe('OK\r\n')
  }
  const { longestUartWaitUs, frames } = await board.run(100)
  expect(frames.length).toBeGreaterThan(30)
  expect(longestUartWaitUs).toBeLessThan(1000)
})
