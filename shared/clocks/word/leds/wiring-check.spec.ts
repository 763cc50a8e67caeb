import fc from 'fast-check'
import { expect, it } from 'vitest'
import { wiringOf } from './panel'
import {
  allCourses,
  mostTellingLed,
  narrowCourses,
  nextTellingLed,
  placeOfLed,
} from './wiring-check'

const COURSES = allCourses()
const side = fc.integer({ min: 4, max: 12 })
const panels = fc.tuple(
  fc.nat(COURSES.length - 1).map((index) => COURSES[index]),
  fc.record({ width: side, height: side }),
)

/** Where a builder sees each LED, on a panel that is really wired so. */
function watch(course, size) {
  const { ledsOfCell, ledsOfDots } = wiringOf(course, size)
  return (led) => {
    const cell = ledsOfCell.findIndex((leds) => leds.includes(led))
    return cell >= 0 ? cell : ledsOfDots.includes(led) ? 'dot' : 'nowhere'
  }
}

function check(course, size, choose) {
  const see = watch(course, size)
  const asked = []
  let courses = COURSES
  while (courses.length > 1) {
    const led = choose(courses, size, asked.at(-1) ?? -1)
    courses = narrowCourses(courses, size, { led, place: see(led) })
    asked.push(led)
  }
  return { found: courses[0], asked }
}

it('agrees with the wiring about every LED', () => {
  fc.assert(
    fc.property(panels, ([course, size]) => {
      const leds = [...Array(wiringOf(course, size).ledCount + 5).keys()]
      expect(leds.map((led) => placeOfLed(course, size, led))).toEqual(
        leds.map(watch(course, size)),
      )
    }),
    { seed: 4, numRuns: 40 },
  )
})

it.each([mostTellingLed, nextTellingLed])('works out any wiring with %o', (choose) => {
  fc.assert(
    fc.property(panels, ([course, size]) => {
      expect(check(course, size, choose).found).toEqual(course)
    }),
    { seed: 4, numRuns: 12 },
  )
})

it('needs only a few looks at a plain 8×8 panel', () => {
  for (const course of COURSES.slice(0, 16)) {
    expect(check(course, { width: 8, height: 8 }, mostTellingLed).asked.length).toBeLessThan(7)
  }
})

it('finds no wiring for sightings that contradict each other', () => {
  const size = { width: 8, height: 8 }
  const corner = narrowCourses(COURSES, size, { led: 0, place: 0 })
  expect(narrowCourses(corner, size, { led: 1, place: 27 })).toEqual([])
})
