import { expect, test } from 'vitest'
import { LightMeter } from './light-meter'

function scanned(periodUs: number, duty: number): number[] {
  let nowUs = 0
  const meter = new LightMeter(1, () => nowUs)
  const readings: number[] = []
  for (; nowUs <= 400_000; nowUs += 10) {
    meter.set(0, nowUs % periodUs < duty * periodUs ? 1 : 0)
    if (nowUs > 0 && nowUs % 40_000 === 0) readings.push(meter.read()[0]!)
  }
  return readings.slice(1)
}

test.each([
  [9100, 0.1],
  [7000, 0.5],
  [1000, 0.01],
])('a scan of %i µs at a duty of %f reads as that duty, within 2 %%', (periodUs, duty) => {
  for (const reading of scanned(periodUs, duty)) {
    expect(Math.abs(reading / duty - 1)).toBeLessThan(0.02)
  }
})

test('a slow blink stays a blink', () => {
  expect(scanned(320_000, 0.5)).toEqual([1, 1, 1, 0.5, 0, 0, 0, 0.5, 1])
})

test('a placed value is not averaged', () => {
  let nowUs = 0
  const meter = new LightMeter(1, () => (nowUs += 1000))
  for (const angle of [0.75, 0, 0.25]) {
    meter.place(0, angle)
    expect(meter.read()[0]).toBe(angle)
  }
})
