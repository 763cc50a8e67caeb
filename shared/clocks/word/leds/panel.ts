import type { GridSize } from '../letters/grid'
import type { LedPanel } from '../schema'

export const MINUTE_DOT_COUNT = 4
/** A WS2812B's package is square. */
export const LED_SIDE_MM = 5

/** Which LEDs of the chain are behind each cell and minute dot. Spare LEDs appear in no list. */
export interface LedMap {
  ledCount: number
  ledsOfCell: number[][]
  ledsOfDots: number[]
}

type ChainOrder = Pick<LedPanel, 'firstLed' | 'runs' | 'zigzag'>

/** The cell at position `step` of row or column `line`, both counted in the chain's direction. */
export function cellOnChain(
  { firstLed, runs, zigzag }: ChainOrder,
  { width, height }: GridSize,
  line: number,
  step: number,
): number {
  const lineLength = runs === 'rows' ? width : height
  const along = zigzag && line % 2 === 1 ? lineLength - 1 - step : step
  const [across, down] = runs === 'rows' ? [along, line] : [line, along]
  const column = firstLed.endsWith('right') ? width - 1 - across : across
  const row = firstLed.startsWith('bottom') ? height - 1 - down : down
  return row * width + column
}

/** The cells in the order in which the chain passes them, a list for each row or column. */
export function chainLines(order: ChainOrder, size: GridSize): number[][] {
  const [lineCount, lineLength] =
    order.runs === 'rows' ? [size.height, size.width] : [size.width, size.height]
  return Array.from({ length: lineCount }, (_, line) =>
    Array.from({ length: lineLength }, (_, step) => cellOnChain(order, size, line, step)),
  )
}

/** The chain's order in words, such as "First LED at bottom right, in rows, zigzag". */
export function describeOrder({ firstLed, runs, zigzag }: ChainOrder): string {
  return `First LED at ${firstLed.replace('-', ' ')}, in ${runs}, ${zigzag ? 'zigzag' : 'all the same way'}`
}

export function ledMapOf(panel: LedPanel, size: GridSize): LedMap {
  let next = panel.sparesAtStart
  const take = (count: number): number[] => Array.from({ length: count }, () => next++)
  const ledsOfCell: number[][] = Array.from({ length: size.width * size.height }, () => [])
  const ledsOfDots = panel.minuteDots === 'before' ? take(MINUTE_DOT_COUNT) : []
  chainLines(panel, size).forEach((cells, line) => {
    if (line > 0) next += panel.sparesBetweenLines
    cells.forEach((cell, step) => {
      if (step > 0) next += panel.sparesBetweenCells
      ledsOfCell[cell] = take(panel.ledsPerCell)
    })
  })
  if (panel.minuteDots === 'after') ledsOfDots.push(...take(MINUTE_DOT_COUNT))
  return { ledCount: next, ledsOfCell, ledsOfDots }
}
