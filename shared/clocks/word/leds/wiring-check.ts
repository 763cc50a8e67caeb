/** Works out how a panel is wired from where its LEDs are seen to light. */
import { range } from '../../../base/lists'
import type { GridSize } from '../letters/grid'
import { MAX_LEDS_PER_CELL, MAX_SPARES, MAX_SPARES_BETWEEN_CELLS, type LedPanel } from '../schema'
import { cellOnChain, MINUTE_DOT_COUNT } from './panel'

/** Where an LED shows: behind a cell, as a minute dot, or nowhere on the face. */
export type LedLocation = number | 'dot' | 'nowhere'

export interface LedObservation {
  led: number
  place: LedLocation
}

export type PanelWiring = Omit<LedPanel, 'channels'>

/** The first few hundred candidates are enough to choose an informative LED. */
const SAMPLE_SIZE = 400

export function locateLed(wiring: PanelWiring, size: GridSize, led: number): LedLocation {
  const { ledsPerCell, sparesBetweenCells, sparesBetweenLines, minuteDots } = wiring
  const [lineCount, lineLength] =
    wiring.runs === 'rows' ? [size.height, size.width] : [size.width, size.height]
  const cellStride = ledsPerCell + sparesBetweenCells
  const lineLeds = lineLength * cellStride - sparesBetweenCells
  const lineStride = lineLeds + sparesBetweenLines
  const gridLeds = lineCount * lineStride - sparesBetweenLines
  const dotsBefore = minuteDots === 'before' ? MINUTE_DOT_COUNT : 0
  const inGrid = led - wiring.sparesAtStart - dotsBefore
  if (inGrid < 0) return inGrid >= -dotsBefore ? 'dot' : 'nowhere'
  if (inGrid >= gridLeds)
    return minuteDots === 'after' && inGrid < gridLeds + MINUTE_DOT_COUNT ? 'dot' : 'nowhere'
  const inLine = inGrid % lineStride
  if (inLine >= lineLeds || inLine % cellStride >= ledsPerCell) return 'nowhere'
  return cellOnChain(wiring, size, Math.floor(inGrid / lineStride), Math.floor(inLine / cellStride))
}

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const
const RUNS = ['rows', 'columns'] as const

/** The fields of a wiring other than the order of its cells. */
type Spacing = Omit<PanelWiring, 'firstLed' | 'runs' | 'zigzag'>

function* allSpacings(): Generator<Spacing> {
  for (const sparesAtStart of range(0, MAX_SPARES))
    for (const sparesBetweenLines of range(0, MAX_SPARES))
      for (const ledsPerCell of range(1, MAX_LEDS_PER_CELL))
        for (const sparesBetweenCells of range(0, MAX_SPARES_BETWEEN_CELLS))
          for (const minuteDots of ['none', 'after', 'before'] as const)
            yield { sparesAtStart, sparesBetweenLines, ledsPerCell, sparesBetweenCells, minuteDots }
}

/**
 * Each field is written out: there are over 200,000 wirings, and spread objects are slower to read.
 */
function inEveryOrder(spacing: Spacing): PanelWiring[] {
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

/** Every wiring that a design can describe, the simpler ones first. */
export function allWirings(): PanelWiring[] {
  return Array.from(allSpacings(), (spacing) => ({
    spacing,
    featureCount: describeSpacing(spacing).length,
  }))
    .sort((a, b) => a.featureCount - b.featureCount)
    .flatMap(({ spacing }) => inEveryOrder(spacing))
}

export function narrowWirings(
  wirings: PanelWiring[],
  size: GridSize,
  { led, place }: LedObservation,
): PanelWiring[] {
  return wirings.filter((wiring) => locateLed(wiring, size, led) === place)
}

/** An LED beyond the end of the longest of these chains is dark in all of them. */
function longestChain(wirings: PanelWiring[], { width, height }: GridSize): number {
  const lengths = wirings.map(
    (wiring) =>
      wiring.sparesAtStart +
      MINUTE_DOT_COUNT +
      width * height * (wiring.ledsPerCell + wiring.sparesBetweenCells) +
      Math.max(width, height) * wiring.sparesBetweenLines,
  )
  return Math.max(...lengths)
}

/** The LED whose location best distinguishes two or more candidate wirings. */
export function mostInformativeLed(wirings: PanelWiring[], size: GridSize): number {
  const sample = wirings.slice(0, SAMPLE_SIZE)
  const scores = range(0, longestChain(sample, size)).map((led) => {
    const counts = new Map<LedLocation, number>()
    for (const wiring of sample) {
      const place = locateLed(wiring, size, led)
      counts.set(place, (counts.get(place) ?? 0) + 1)
    }
    // Proportional to the expected number of candidates left.
    return [...counts.values()].reduce((sum, count) => sum + count * count, 0)
  })
  return scores.indexOf(Math.min(...scores))
}

/**
 * The next LED on which the candidates disagree, for a chain that can only be stepped forwards by a
 * button. Two wirings that agree so far always differ somewhere further on.
 */
export function nextInformativeLed(wirings: PanelWiring[], size: GridSize, after: number): number {
  const differs = (led: number): boolean => {
    const place = locateLed(wirings[0]!, size, led)
    return wirings.some((wiring) => locateLed(wiring, size, led) !== place)
  }
  let led = after + 1
  while (!differs(led)) led++
  return led
}

/** How a wiring differs from one LED a letter with no spares, such as "2 LEDs a letter". */
export function describeSpacing(wiring: Spacing): string[] {
  return [
    wiring.ledsPerCell > 1 && `${wiring.ledsPerCell} LEDs a letter`,
    wiring.sparesBetweenCells > 0 && `${wiring.sparesBetweenCells} spare between letters`,
    wiring.sparesAtStart > 0 && `${wiring.sparesAtStart} spare at the start`,
    wiring.sparesBetweenLines > 0 && `${wiring.sparesBetweenLines} spare at each turn`,
    wiring.minuteDots !== 'none' && `minute dots ${wiring.minuteDots} the letters`,
  ].filter((feature) => feature !== false)
}
