import { expect, it } from 'vitest'
import { calibrate, parseLightReply } from './calibration'

const sensor = { ohmsAt10Lux: 50_000, gamma: 1, dividerOhms: 10_000, connectedTo: 'vcc' } as const
const readings = (a: number, b: number, brightLux = 100) =>
  [
    { lux: 1, counts: a },
    { lux: brightLux, counts: b },
  ] as const

// 56 kΩ at 1 lx and 3.5 kΩ at 100 lx, over 10 kΩ, give 156 and 757.
it.each([
  ['vcc', 156, 757],
  ['ground', 1023 - 156, 1023 - 757],
] as const)('finds a GL5528 that goes to %s', (connectedTo, dim, bright) => {
  const found = calibrate({ ...sensor, connectedTo }, readings(dim, bright))
  expect(found.ohmsAt10Lux).toBe(14_000)
  expect(found.gamma).toBeCloseTo(0.6, 2)
})

it.each([
  [readings(757, 156), 'the wrong way'],
  [readings(156, 1023), "end of the ADC's range"],
  [readings(156, 200, 2), 'too much alike'],
  [readings(156, 757, 0), 'too much alike'],
  [readings(500, 500), 'a gamma of 0'],
])('refuses readings %# that fit no sensor', (given, message) => {
  expect(() => calibrate(sensor, given)).toThrow(message)
})

it("reads a clock's reply", () => {
  expect(parseLightReply('LIGHT=0')).toBe(0)
  expect(() => parseLightReply('ERR no sensor')).toThrow('The board answered "ERR no sensor".')
})
