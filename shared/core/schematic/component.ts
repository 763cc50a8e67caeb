/** Draws one component. What goes to the board leaves on its left, and all else on its right. */
import { node, type SvgNode } from '../drawing/svg'
import type { SchematicComponent, Terminal } from './model'
import { SHEET_WIDTH, SMALL_SIZE, wrapText, type SheetBlock, type Pen } from './pen'

export const COMPONENT_LEFT = 384
const MODULE_WIDTH = 170
const ROW_HEIGHT = 21
const SMALL_LINE_HEIGHT = 13
/** The space above a wire for the value of a series part, and for a branch to a rail. */
const SERIES_ROOM = 10
const SHUNT_ROOM = 34

export interface DrawnComponent extends SheetBlock {
  /** Where each wire to the board starts, at `COMPONENT_LEFT`. */
  ends: { terminal: Terminal; y: number }[]
}

/** SVG paths of the symbols. Each is 40 units long, from the origin to the right. */
const SYMBOLS = {
  button:
    'M0 0h10m20 0h10M10 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M26 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M9 -7h22M20 -7v-6m-4 0h8',
  sensor: 'M0 0h6m28 0h6M6 -4.5h28v9h-28zM10 -19l8 9m0 -4v4h-4M19 -19l8 9m0 -4v4h-4',
  coil: 'M0 0h4a4 5 0 0 1 8 0a4 5 0 0 1 8 0a4 5 0 0 1 8 0a4 5 0 0 1 8 0h4',
  crystal: 'M0 0h13m0 -7v14M17 -10h6v20h-6zM27 -7v14m0 -7h13',
}

const goesToBoard = (terminal: Terminal): boolean => 'role' in terminal || 'pin' in terminal

const roomAbove = ({ series, shunt }: Terminal): number =>
  (series ? SERIES_ROOM : 0) + (shunt ? SHUNT_ROOM : 0)

/** Draws a terminal's series and shunt parts. They take 90 units, from the branch at `x`. */
export function partsOnWire(
  pen: Pen,
  { series, shunt }: Terminal,
  x: number,
  y: number,
  colour: string,
): SvgNode[] {
  const nodes = series ? pen.part(x + 36, y, series) : []
  if (!shunt) return nodes
  const branchY = y - 20 - (series ? SERIES_ROOM : 0)
  return [
    pen.line(`M${x} ${y}V${branchY}h54`, colour),
    pen.dot(x, y, colour),
    ...pen.part(x + 28, branchY, shunt.part),
    ...pen.rail(x + 54, branchY, shunt.rail),
    ...nodes,
  ]
}

const stubLength = ({ series, shunt }: Terminal): number => (series || shunt ? 72 : 18)

function noteLines(terminal: Terminal, x: number): string[] {
  if (!('elsewhere' in terminal)) return []
  return wrapText(terminal.elsewhere, SHEET_WIDTH - x - stubLength(terminal) - 10, SMALL_SIZE)
}

/** A wire from `x` to a rail, or to the words that say where it goes. */
function drawStub(pen: Pen, terminal: Terminal, x: number, y: number): SvgNode[] {
  const { supply, faint, wire } = pen.palette
  const colour = !('rail' in terminal) ? wire : terminal.rail === 'vcc' ? supply : faint
  const end = x + stubLength(terminal)
  const notes = noteLines(terminal, x).map((line, at) =>
    pen.small(end + 9, y + at * SMALL_LINE_HEIGHT, line, { fill: wire }),
  )
  return [
    pen.line(`M${x} ${y}H${end}`, colour),
    ...partsOnWire(pen, terminal, x + 8, y, colour),
    ...('rail' in terminal
      ? pen.rail(end, y, terminal.rail)
      : [pen.line(`M${end - 4} ${y - 4}l4 4l-4 4`, colour), ...notes]),
  ]
}

function heading(
  pen: Pen,
  { title, detail = '' }: SchematicComponent,
  x: number,
  y: number,
  width: number,
): SheetBlock {
  const titles = wrapText(title, width)
  const details = wrapText(detail, width, SMALL_SIZE)
  const nodes = [
    ...titles.map((line, at) => pen.text(x, y + 16 * at, line, { 'font-weight': 600 })),
    ...details.map((line, at) =>
      pen.small(x, y + 16 * titles.length + SMALL_LINE_HEIGHT * at, line),
    ),
  ]
  return { nodes, height: 16 * titles.length + SMALL_LINE_HEIGHT * details.length }
}

function drawModule(pen: Pen, component: SchematicComponent, top: number): DrawnComponent {
  const right = COMPONENT_LEFT + MODULE_WIDTH
  const head = heading(pen, component, COMPONENT_LEFT + 10, top + 16, MODULE_WIDTH - 16)
  function column(terminals: Terminal[]) {
    let next = top + head.height + 21
    const rows = terminals.map((terminal) => {
      const y = next + roomAbove(terminal)
      next = y + ROW_HEIGHT + SMALL_LINE_HEIGHT * Math.max(0, noteLines(terminal, right).length - 1)
      return { terminal, y }
    })
    return { rows, bottom: next - 6 }
  }
  const near = column(component.terminals.filter(goesToBoard))
  const far = column(component.terminals.filter((terminal) => !goesToBoard(terminal)))
  const height = Math.max(near.bottom, far.bottom) - top
  const label = { fill: pen.palette.ink, 'font-size': 12 }
  const nodes = [
    pen.box(COMPONENT_LEFT, top, MODULE_WIDTH, height),
    ...head.nodes,
    ...near.rows.map(({ terminal, y }) => pen.small(COMPONENT_LEFT + 10, y, terminal.label, label)),
    ...far.rows.flatMap(({ terminal, y }) => [
      pen.small(right - 10, y, terminal.label, { ...label, 'text-anchor': 'end' }),
      ...drawStub(pen, terminal, right, y),
    ]),
  ]
  return { nodes, height, ends: near.rows }
}

function drawSymbol(
  pen: Pen,
  component: SchematicComponent,
  shape: string,
  top: number,
): DrawnComponent {
  const [first, second] = component.terminals as [Terminal, Terminal]
  const y = top + Math.max(14, roomAbove(first) + 4)
  const placed = (transform: string): SvgNode => node('g', { transform }, pen.line(shape))
  if (!goesToBoard(second)) {
    const x = COMPONENT_LEFT + 90 + stubLength(second)
    const head = heading(pen, component, x, y, SHEET_WIDTH - x)
    const nodes = [
      placed(`translate(${COMPONENT_LEFT} ${y})`),
      ...drawStub(pen, second, COMPONENT_LEFT + 40, y),
      ...head.nodes,
    ]
    return { nodes, height: y - top + head.height - 10, ends: [{ terminal: first, y }] }
  }
  const lowerY = y + Math.max(48, roomAbove(second) + 24)
  const x = COMPONENT_LEFT + 20
  const start = (y + lowerY) / 2 - 20
  const head = heading(pen, component, x + 24, start + 12, SHEET_WIDTH - x - 24)
  const nodes = [
    pen.line(`M${COMPONENT_LEFT} ${y}H${x}V${start}m0 40V${lowerY}H${COMPONENT_LEFT}`),
    placed(`translate(${x} ${start}) rotate(90)`),
    ...head.nodes,
  ]
  const ends = [
    { terminal: first, y },
    { terminal: second, y: lowerY },
  ]
  return { nodes, height: lowerY - top + 6, ends }
}

export function drawComponent(
  pen: Pen,
  component: SchematicComponent,
  top: number,
): DrawnComponent {
  const { symbol = 'module', terminals } = component
  return symbol !== 'module' && terminals.length === 2 && goesToBoard(terminals[0]!)
    ? drawSymbol(pen, component, SYMBOLS[symbol], top)
    : drawModule(pen, component, top)
}
