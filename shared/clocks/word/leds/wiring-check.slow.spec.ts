import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ledMapOf } from './panel'
import {
  allWirings,
  mostInformativeLed,
  narrowWirings,
  nextInformativeLed,
  locateLed,
} from './wiring-check'

const WIRINGS = allWirings()
const side = fc.integer({ min: 4, max: 12 })
const panels = fc.tuple(
  fc.nat(WIRINGS.length - 1).map((index) => WIRINGS[index]),
  fc.record({ width: side, height: side }),
)

/** Where a builder sees each LED, on a panel that is really wired so. */
function watch(wiring, size) {
  const { ledsOfCell, ledsOfDots } = ledMapOf(wiring, size)
  return (led) => {
    const cell = ledsOfCell.findIndex((leds) => leds.includes(led))
    return cell >= 0 ? cell : ledsOfDots.includes(led) ? 'dot' : 'nowhere'
  }
}

function check(wiring, size, choose) {
  const see = watch(wiring, size)
  const asked = []
  let wirings = WIRINGS
  while (wirings.length > 1) {
    const led = choose(wirings, size, asked.at(-1) ?? -1)
    wirings = narrowWirings(wirings, size, { led, place: see(led) })
    asked.push(led)
  }
  return { found: wirings[0], asked }
}

it('agrees with the wiring about every LED', () => {
  fc.assert(
    fc.property(panels, ([wiring, size]) => {
      const leds = [...Array(ledMapOf(wiring, size).ledCount + 5).keys()]
      expect(leds.map((led) => locateLed(wiring, size, led))).toEqual(leds.map(watch(wiring, size)))
    }),
    { seed: 4, numRuns: 40 },
  )
})

it.each([mostInformativeLed, nextInformativeLed])('works out any wiring with %o', (choose) => {
  fc.assert(
    fc.property(panels, ([wiring, size]) => {
      expect(check(wiring, size, choose).found).toEqual(wiring)
    }),
    { seed: 4, numRuns: 12 },
  )
})

it('needs only a few looks at a plain 8×8 panel', () => {
  for (const wiring of WIRINGS.slice(0, 16)) {
    expect(check(wiring, { width: 8, height: 8 }, mostInformativeLed).asked.length).toBeLessThan(7)
  }
})

it('finds no wiring for observations that contradict each other', () => {
  const size = { width: 8, height: 8 }
  const corner = narrowWirings(WIRINGS, size, { led: 0, place: 0 })
  expect(narrowWirings(corner, size, { led: 1, place: 27 })).toEqual([])
})
