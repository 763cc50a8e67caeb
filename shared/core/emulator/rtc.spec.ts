import { expect, test } from 'vitest'
import { Rtc } from './rtc'

function rtcOf(chip: 'ds3231' | 'ds1307') {
  let nowMs = 0
  const rtc = new Rtc(chip, () => nowMs)
  function write(...bytes: number[]): void {
    rtc.start(false)
    for (const byte of bytes) rtc.write(byte)
  }
  function read(first: number, length: number): number[] {
    write(first)
    rtc.start(true)
    return Array.from({ length }, () => rtc.read())
  }
  return { rtc, write, read, wait: (ms: number) => (nowMs += ms) }
}

test('counts in BCD into a leap day', () => {
  const { write, read, wait } = rtcOf('ds3231')
  write(0, 0x59, 0x59, 0x23, 7, 0x28, 0x02, 0x28)
  wait(999)
  expect(read(0, 1)).toEqual([0x59])
  wait(1)
  expect(read(0, 7)).toEqual([0, 0, 0, 1, 0x29, 0x02, 0x28])
})

test('in twelve hours, 11:59:59 AM is followed by 12 PM', () => {
  const { write, read, wait } = rtcOf('ds1307')
  write(0, 0x59, 0x59, 0x51)
  wait(1000)
  expect(read(0, 3)).toEqual([0, 0, 0x72])
})

test('a new DS3231 runs, and flags its stop until the flag is cleared', () => {
  const { rtc, write, read, wait } = rtcOf('ds3231')
  wait(2000)
  expect([...read(0, 1), ...read(0x0e, 2)]).toEqual([2, 0x1c, 0x88])
  expect(rtc.utcMs).toBeUndefined()
  write(0x0f, 0)
  write(0x0f, 0x80)
  expect(rtc.utcMs).toBe(Date.UTC(2000, 0, 1, 0, 0, 2))
})

test('a new DS1307 stands still until its seconds are written, and has RAM from 08 to 3F', () => {
  const { write, read, wait } = rtcOf('ds1307')
  wait(2000)
  expect(read(0, 1)).toEqual([0x80])
  write(0x3f, 0xab, 0x10)
  wait(2000)
  expect(read(0x3f, 2)).toEqual([0xab, 0x12])
})
