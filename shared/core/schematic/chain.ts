import { node, type SvgNode } from '../drawing/svg'
import { boundsOf } from '../geometry/geometry'
import type { LedChain } from './model'
import { SHEET_WIDTH, type SheetBlock, type Pen } from './pen'

const GAP = 32
const MAX_CELL_SIZE = 42
/** With smaller cells than this side by side, the two views go one above the other. */
const MIN_SIDE_BY_SIDE_CELL_SIZE = 26
const HEADING_HEIGHT = 22

const extentOf = (stops: LedChain['stops']) =>
  boundsOf(stops.map(({ column, row }) => [column, row]))

function drawView(pen: Pen, { stops }: LedChain, cell: number, fromBack: boolean): SheetBlock {
  const { paper, panel, wire, faint, ink } = pen.palette
  const { left, right, bottom: firstRow, top: lastRow } = extentOf(stops)
  const centres = stops.map(({ column, row }) => ({
    x: cell * (0.5 + (fromBack ? right - column : column - left)),
    y: HEADING_HEIGHT + cell * (0.5 + row - firstRow),
  }))
  const links = centres.slice(1).map((to, at) => {
    const from = centres[at]!
    const isJump = Math.hypot(to.x - from.x, to.y - from.y) > 1.01 * cell
    const style = isJump
      ? { 'stroke-dasharray': '2 3', 'stroke-width': 0.8 }
      : { 'stroke-width': 2.5 }
    return pen.line(`M${from.x} ${from.y}L${to.x} ${to.y}`, wire, style)
  })
  const cells = stops.flatMap(({ text, leds }, at): SvgNode[] => {
    const { x, y } = centres[at]!
    const side = 0.8 * cell
    const isFirst = at === 0
    const centred = (size: number, fill: string) => ({
      'text-anchor': 'middle',
      'font-size': Math.round(size),
      fill: isFirst ? paper : fill,
    })
    const letterSize = Math.min(0.34 * cell, (1.2 * side) / [...text].length)
    return [
      node('rect', {
        x: x - side / 2,
        y: y - side / 2,
        width: side,
        height: side,
        rx: 4,
        fill: isFirst ? wire : panel,
      }),
      pen.text(x, y - 0.15 * cell, text, { ...centred(letterSize, ink), 'font-weight': 600 }),
      pen.text(x, y + 0.22 * cell, String(leds[0]), centred(Math.max(8, 0.26 * cell), faint)),
    ]
  })
  const title = fromBack ? 'From the back, as you solder' : 'From the front, as you read'
  return {
    height: HEADING_HEIGHT + cell * (lastRow - firstRow + 1),
    nodes: [pen.text(0.1 * cell, 8, title, { 'font-weight': 600 }), ...links, ...cells],
  }
}

export function drawChain(pen: Pen, chain: LedChain): SheetBlock {
  const { left, right } = extentOf(chain.stops)
  const columns = right - left + 1
  const half = (SHEET_WIDTH - GAP) / 2
  const isBeside = half / columns >= MIN_SIDE_BY_SIDE_CELL_SIZE
  const cell = Math.floor(Math.min(MAX_CELL_SIZE, (isBeside ? half : SHEET_WIDTH) / columns))
  const [front, back] = [drawView(pen, chain, cell, false), drawView(pen, chain, cell, true)]
  const [x, y] = isBeside ? [half + GAP, 0] : [0, front.height + GAP / 2]
  return {
    height: y + back.height,
    nodes: [
      node('g', { id: 'front' }, ...front.nodes),
      node('g', { id: 'back', transform: `translate(${x} ${y})` }, ...back.nodes),
    ],
  }
}
