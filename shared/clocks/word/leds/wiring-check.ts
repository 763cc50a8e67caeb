/** Works out how a panel is wired from where its LEDs are seen to light. */
import { range } from '../../../base/lists'
import type { GridSize } from '../letters/grid'
import { MAX_LEDS_PER_CELL, MAX_SPARES, MAX_SPARES_BETWEEN_CELLS, type Panel } from '../schema'
import { cellOnChain, MINUTE_DOT_COUNT } from './panel'

/** Where an LED shows: behind a cell, as a minute dot, or nowhere on the face. */
export type Place = number | 'dot' | 'nowhere'

export interface Sighting {
  led: number
  place: Place
}

export type Course = Omit<Panel, 'channels'>

/** The first few of many candidates are enough to choose a telling LED. */
const SAMPLE = 400

export function placeOfLed(course: Course, size: GridSize, led: number): Place {
  const { ledsPerCell, sparesBetweenCells, sparesBetweenLines, minuteDots } = course
  const [lineCount, lineLength] =
    course.runs === 'rows' ? [size.height, size.width] : [size.width, size.height]
  const cellStride = ledsPerCell + sparesBetweenCells
  const lineLeds = lineLength * cellStride - sparesBetweenCells
  const lineStride = lineLeds + sparesBetweenLines
  const gridLeds = lineCount * lineStride - sparesBetweenLines
  const dotsBefore = minuteDots === 'before' ? MINUTE_DOT_COUNT : 0
  const inGrid = led - course.sparesAtStart - dotsBefore
  if (inGrid < 0) return inGrid >= -dotsBefore ? 'dot' : 'nowhere'
  if (inGrid >= gridLeds)
    return minuteDots === 'after' && inGrid < gridLeds + MINUTE_DOT_COUNT ? 'dot' : 'nowhere'
  const inLine = inGrid % lineStride
  if (inLine >= lineLeds || inLine % cellStride >= ledsPerCell) return 'nowhere'
  return cellOnChain(course, size, Math.floor(inGrid / lineStride), Math.floor(inLine / cellStride))
}

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const
const RUNS = ['rows', 'columns'] as const

/** What a course has besides its order. */
type Spacing = Omit<Course, 'firstLed' | 'runs' | 'zigzag'>

function* allSpacings(): Generator<Spacing> {
  for (const sparesAtStart of range(0, MAX_SPARES))
    for (const sparesBetweenLines of range(0, MAX_SPARES))
      for (const ledsPerCell of range(1, MAX_LEDS_PER_CELL))
        for (const sparesBetweenCells of range(0, MAX_SPARES_BETWEEN_CELLS))
          for (const minuteDots of ['none', 'after', 'before'] as const)
            yield { sparesAtStart, sparesBetweenLines, ledsPerCell, sparesBetweenCells, minuteDots }
}

/** Each field is named: there are over 200,000 courses, and spread objects are slower to read. */
function inEveryOrder(spacing: Spacing): Course[] {
  const { ledsPerCell, sparesBetweenCells, sparesBetweenLines, sparesAtStart, minuteDots } = spacing
  return CORNERS.flatMap((firstLed) =>
    RUNS.flatMap((runs) =>
      [false, true].map((zigzag) => ({
        firstLed,
        runs,
        zigzag,
        ledsPerCell,
        sparesBetweenCells,
        sparesBetweenLines,
        sparesAtStart,
        minuteDots,
      })),
    ),
  )
}

/** Every wiring that a design can describe, the plainer ones first. */
export function allCourses(): Course[] {
  return Array.from(allSpacings(), (spacing) => ({
    spacing,
    odd: describeOddities(spacing).length,
  }))
    .sort((a, b) => a.odd - b.odd)
    .flatMap(({ spacing }) => inEveryOrder(spacing))
}

export function narrowCourses(
  courses: Course[],
  size: GridSize,
  { led, place }: Sighting,
): Course[] {
  return courses.filter((course) => placeOfLed(course, size, led) === place)
}

/** An LED beyond the end of the longest of these chains is dark in all of them. */
function longestChain(courses: Course[], { width, height }: GridSize): number {
  const lengths = courses.map(
    (course) =>
      course.sparesAtStart +
      MINUTE_DOT_COUNT +
      width * height * (course.ledsPerCell + course.sparesBetweenCells) +
      Math.max(width, height) * course.sparesBetweenLines,
  )
  return Math.max(...lengths)
}

/** The LED whose place tells most about which of two or more courses it is. */
export function mostTellingLed(courses: Course[], size: GridSize): number {
  const sample = courses.slice(0, SAMPLE)
  const scores = range(0, longestChain(sample, size)).map((led) => {
    const counts = new Map<Place, number>()
    for (const course of sample) {
      const place = placeOfLed(course, size, led)
      counts.set(place, (counts.get(place) ?? 0) + 1)
    }
    // The expected number of courses left.
    return [...counts.values()].reduce((sum, count) => sum + count * count, 0)
  })
  return scores.indexOf(Math.min(...scores))
}

/**
 * The next LED that is worth a look when the chain can only be stepped forwards, by a button.
 * Two courses that agree so far always differ somewhere further on.
 */
export function nextTellingLed(courses: Course[], size: GridSize, after: number): number {
  const differs = (led: number): boolean => {
    const place = placeOfLed(courses[0]!, size, led)
    return courses.some((course) => placeOfLed(course, size, led) !== place)
  }
  let led = after + 1
  while (!differs(led)) led++
  return led
}

/** What a course has beyond its order, such as "2 LEDs a letter". */
export function describeOddities(course: Spacing): string[] {
  return [
    course.ledsPerCell > 1 && `${course.ledsPerCell} LEDs a letter`,
    course.sparesBetweenCells > 0 && `${course.sparesBetweenCells} spare between letters`,
    course.sparesAtStart > 0 && `${course.sparesAtStart} spare at the start`,
    course.sparesBetweenLines > 0 && `${course.sparesBetweenLines} spare at each turn`,
    course.minuteDots !== 'none' && `minute dots ${course.minuteDots} the letters`,
  ].filter((oddity) => oddity !== false)
}
