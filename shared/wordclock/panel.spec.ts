import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { chainLines, wiringOf } from './panel'
import {
  allCourses,
  mostTellingLed,
  narrowCourses,
  nextTellingLed,
  placeOfLed,
} from './wiring-check'

const PLAIN = {
  firstLed: 'top-left',
  runs: 'rows',
  zigzag: false,
  ledsPerCell: 1,
  sparesBetweenCells: 0,
  sparesBetweenLines: 0,
  sparesAtStart: 0,
  minuteDots: 'none',
}
const SMALL = { width: 3, height: 2 }

describe('the chain through a 3×2 face', () => {
  it.each([
    [{}, '012 345'],
    [{ zigzag: true }, '012 543'],
    [{ firstLed: 'bottom-right', zigzag: true }, '543 012'],
    [{ firstLed: 'top-right', runs: 'columns' }, '25 14 03'],
    [{ firstLed: 'bottom-left', runs: 'columns', zigzag: true }, '30 14 52'],
  ])('%j passes %s', (order, cells) => {
    const lines = chainLines({ ...PLAIN, ...order }, SMALL)
    expect(lines.map((line) => line.join('')).join(' ')).toBe(cells)
  })

  it('counts spares, pairs and dots', () => {
    const panel = {
      ...PLAIN,
      sparesAtStart: 1,
      minuteDots: 'before',
      ledsPerCell: 2,
      sparesBetweenCells: 1,
      sparesBetweenLines: 3,
    }
    expect(wiringOf(panel, SMALL)).toEqual({
      ledCount: 24,
      ledsOfDots: [1, 2, 3, 4],
      ledsOfCell: [
        [5, 6],
        [8, 9],
        [11, 12],
        [16, 17],
        [19, 20],
        [22, 23],
      ],
    })
  })
})

describe('the wiring check', () => {
  const courses = allCourses()
  const size = { width: 11, height: 10 }

  /** What a builder would see, from the wiring that the firmware is built for. */
  function watch(panel) {
    const { ledsOfCell, ledsOfDots } = wiringOf(panel, size)
    return (led) => {
      const cell = ledsOfCell.findIndex((leds) => leds.includes(led))
      return cell >= 0 ? cell : ledsOfDots.includes(led) ? 'dot' : 'nowhere'
    }
  }

  function check(panel, choose) {
    const see = watch(panel)
    let left = courses
    let looks = 0
    for (let led = 0; ; led = choose(left, size, led)) {
      left = narrowCourses(left, size, { led, place: see(led) })
      looks++
      if (left.length <= 1) return { left, looks }
    }
  }

  const anyCourse = fc.integer({ min: 0, max: courses.length - 1 }).map((index) => courses[index])

  it('agrees with the wiring about every LED', () => {
    fc.assert(
      fc.property(anyCourse, (panel) => {
        const leds = [...Array(wiringOf(panel, size).ledCount + 5).keys()]
        expect(leds.map((led) => placeOfLed(panel, size, led))).toEqual(leds.map(watch(panel)))
      }),
      { seed: 4, numRuns: 40 },
    )
  })

  it('finds a usual panel in five looks or fewer', () => {
    const panel = { ...PLAIN, firstLed: 'bottom-right', zigzag: true, minuteDots: 'after' }
    const { left, looks } = check(panel, mostTellingLed)
    expect(left).toEqual([panel])
    expect(looks).toBeLessThanOrEqual(5)
  })

  it.each([
    ['at will', mostTellingLed],
    ['only forwards', nextTellingLed],
  ])('finds any panel when LEDs light %s', (_, choose) => {
    fc.assert(
      fc.property(anyCourse, (panel) => void expect(check(panel, choose).left).toEqual([panel])),
      { seed: 7, numRuns: 6 },
    )
  })

  it('is left with nothing when the answers fit no panel', () => {
    expect(narrowCourses(courses, size, { led: 0, place: 27 })).toEqual([])
  })
})
