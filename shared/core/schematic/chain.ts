import { node, type SvgNode } from '../drawing/svg'
import { boundsOf } from '../geometry/geometry'
import type { Chain } from './model'
import { SHEET_WIDTH, type Block, type Pen } from './pen'

const GAP = 32
const LARGEST_CELL = 42
/** With smaller cells than this side by side, the two views go one above the other. */
const SMALLEST_CELL = 26
const HEADING = 22

const extentOf = (stops: Chain['stops']) => boundsOf(stops.map(({ column, row }) => [column, row]))

function view(pen: Pen, { stops }: Chain, cell: number, fromBack: boolean): Block {
  const { paper, panel, wire, faint, ink } = pen.palette
  const { left, right, bottom: firstRow, top: lastRow } = extentOf(stops)
  const places = stops.map(({ column, row }) => ({
    x: cell * (0.5 + (fromBack ? right - column : column - left)),
    y: HEADING + cell * (0.5 + row - firstRow),
  }))
  const links = places.slice(1).map((to, at) => {
    const from = places[at]!
    const isJump = Math.hypot(to.x - from.x, to.y - from.y) > 1.01 * cell
    const style = isJump
      ? { 'stroke-dasharray': '2 3', 'stroke-width': 0.8 }
      : { 'stroke-width': 2.5 }
    return pen.line(`M${from.x} ${from.y}L${to.x} ${to.y}`, wire, style)
  })
  const cells = stops.flatMap(({ text, leds }, at): SvgNode[] => {
    const { x, y } = places[at]!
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
    height: HEADING + cell * (lastRow - firstRow + 1),
    nodes: [pen.text(0.1 * cell, 8, title, { 'font-weight': 600 }), ...links, ...cells],
  }
}

export function drawChain(pen: Pen, chain: Chain): Block {
  const { left, right } = extentOf(chain.stops)
  const columns = right - left + 1
  const half = (SHEET_WIDTH - GAP) / 2
  const isBeside = half / columns >= SMALLEST_CELL
  const cell = Math.floor(Math.min(LARGEST_CELL, (isBeside ? half : SHEET_WIDTH) / columns))
  const [front, back] = [view(pen, chain, cell, false), view(pen, chain, cell, true)]
  const [x, y] = isBeside ? [half + GAP, 0] : [0, front.height + GAP / 2]
  return {
    height: y + back.height,
    nodes: [
      node('g', { id: 'front' }, ...front.nodes),
      node('g', { id: 'back', transform: `translate(${x} ${y})` }, ...back.nodes),
    ],
  }
}
