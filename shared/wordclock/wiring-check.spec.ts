import fc from 'fast-check'
import { expect, it } from 'vitest'
import { wiringOf } from './panel'
import { allCourses, mostTellingLed, narrowCourses, nextTellingLed } from './wiring-check'

const COURSES = allCourses()
const side = fc.integer({ min: 4, max: 12 })
const panels = fc.tuple(
  fc.nat(COURSES.length - 1).map((index) => COURSES[index]),
  fc.record({ width: side, height: side }),
)

/** Answers as a builder would, who looks at a panel that is really wired so. */
function check(course, size, choose) {
  const { ledsOfCell, ledsOfDots } = wiringOf(course, size)
  const asked = []
  let courses = COURSES
  while (courses.length > 1) {
    const led = choose(courses, size, asked.at(-1) ?? -1)
    const cell = ledsOfCell.findIndex((leds) => leds.includes(led))
    const place = cell >= 0 ? cell : ledsOfDots.includes(led) ? 'dot' : 'nowhere'
    courses = narrowCourses(courses, size, { led, place })
    asked.push(led)
  }
  return { found: courses[0], asked }
}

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
