/**
 * Each pin is drawn level with the terminal that it feeds, so only shared pins make wires cross.
 */
import { isError, type Problem } from '../../base/problems'
import { node, type SvgNode } from '../../core/drawing/svg'
import { boardOf, findPin, type Board } from '../../core/hardware/boards'
import { legOf, supplyLegs } from '../../core/schematic/board'
import {
  COMPONENT_LEFT,
  drawComponent,
  partsOnWire,
  type DrawnComponent,
} from '../../core/schematic/component'
import { Pen, type SheetBlock, type Palette } from '../../core/schematic/pen'
import { displayOf } from '../../design/displays'
import type { Design } from '../../design/schema'

const BOARD_LEFT = 52
const BOARD_RIGHT = 204
const FIRST_LANE = BOARD_RIGHT + 26
const PARTS_LEFT = COMPONENT_LEFT - 104
const COMPONENT_GAP = 14

const FAULT_LABELS: Record<string, string> = { 'pin-clash': 'clash', 'pin-missing': 'no pin' }

/** One pin of the board, and all that is wired to it. */
interface Net {
  label: string | undefined
  ends: DrawnComponent['ends']
  fault?: Problem
}

function netsOf(design: Design, ends: DrawnComponent['ends'], problems: Problem[]): Net[] {
  const nets: Net[] = []
  for (const end of ends) {
    const role = 'role' in end.terminal ? end.terminal.role : undefined
    const label = 'pin' in end.terminal ? end.terminal.pin : design.pins[role!]
    const fault = problems.find((found) => isError(found) && found.field === `pins.${role}`)
    if (label === undefined && !fault) continue
    const net = nets.find((other) => label !== undefined && other.label === label)
    if (net) {
      net.ends.push(end)
      net.fault ??= fault
    } else {
      nets.push({ label, ends: [end], fault })
    }
  }
  return nets
}

function drawNet(pen: Pen, board: Board, { label, ends, fault }: Net, laneX: number): SvgNode {
  const colour = fault ? pen.palette.fault : pen.palette.wire
  const isBroken = fault && fault.code !== 'pin-clash'
  const style = { 'stroke-dasharray': isBroken ? '4 4' : undefined }
  const { y, terminal } = ends[0]!
  const pin = findPin(board, label)
  const leg = pin && legOf(board, pin)
  const word = fault && (FAULT_LABELS[fault.code] ?? 'unusable')
  const name = [word, label].filter(Boolean).join(': ')
  const end = { 'text-anchor': 'end', 'font-weight': 600, ...(fault && { fill: colour }) }
  const branches = ends.slice(1)
  return node(
    'g',
    {
      'data-pin': label,
      'data-role':
        fault?.field?.slice('pins.'.length) ?? ('role' in terminal ? terminal.role : undefined),
      'data-fault': fault?.code,
    },
    ...(fault ? [node('title', {}, fault.message)] : []),
    pen.text(BOARD_RIGHT - 10, y, name, end),
    ...(leg ? [pen.small(BOARD_RIGHT + 6, y - 7, String(leg), { 'font-size': 10 })] : []),
    pen.line(`M${BOARD_RIGHT} ${y}H${COMPONENT_LEFT}`, colour, style),
    ...branches.map((to) => pen.line(`M${laneX} ${y}V${to.y}H${COMPONENT_LEFT}`, colour, style)),
    ...ends.slice(0, -1).map((joint) => pen.dot(laneX, joint.y, colour)),
    ...ends.flatMap((to) => partsOnWire(pen, to.terminal, PARTS_LEFT, to.y, colour)),
  )
}

/** Draws the board, with its supply pins at the bottom, beneath the last signal pin. */
function drawBoard(pen: Pen, board: Board, lastPinY: number, minHeight: number): SheetBlock {
  const height = Math.max(minHeight, lastPinY + 62)
  const legs = supplyLegs(board)
  const [name, variant] = board.title.split(/ \(|\)/)
  const subtitle = [variant, board.isBareChip && 'DIP legs'].filter(Boolean).join(', ')
  const supply = (['vcc', 'ground'] as const).flatMap((rail, at) => {
    const y = height - 38 + 22 * at
    return [
      pen.small(BOARD_LEFT + 10, y, legs[rail], { fill: pen.palette.ink, 'font-size': 12 }),
      pen.line(`M${BOARD_LEFT} ${y}h-12`, rail === 'vcc' ? pen.palette.supply : pen.palette.faint),
      ...pen.rail(BOARD_LEFT - 12, y, rail, -1),
    ]
  })
  const nodes = [
    pen.box(BOARD_LEFT, 0, BOARD_RIGHT - BOARD_LEFT, height, 10),
    pen.text(BOARD_LEFT + 10, 16, name!, { 'font-weight': 600 }),
    pen.small(BOARD_LEFT + 10, 32, subtitle),
    ...supply,
  ]
  return { height, nodes }
}

export function penFor(design: Design, palette: Palette): Pen {
  const { supplyVolts = boardOf(design).supplyVolts } = displayOf(design).schematic(design)
  return new Pen(palette, `${supplyVolts} V`)
}

/** Draws the board, its components and their wires, and marks the pins that `problems` name. */
export function drawDiagram(design: Design, problems: Problem[], palette: Palette): SheetBlock {
  const pen = penFor(design, palette)
  const board = boardOf(design)
  let top = 0
  const components = displayOf(design)
    .schematic(design)
    .components.map((component, at) => {
      // A bare symbol's wire would otherwise meet the board's name.
      if (at === 0 && (component.symbol ?? 'module') !== 'module') top = 40
      const drawn = drawComponent(pen, component, top)
      top += drawn.height + COMPONENT_GAP
      return drawn
    })
  const nets = netsOf(
    design,
    components.flatMap(({ ends }) => ends),
    problems,
  )
  const shared = nets.filter(({ ends }) => ends.length > 1)
  const laneGap = Math.min(14, (PARTS_LEFT - FIRST_LANE) / shared.length)
  const lastPinY = Math.max(40, ...nets.map(({ ends }) => ends[0]!.y))
  const { height, nodes } = drawBoard(pen, board, lastPinY, top - COMPONENT_GAP)
  return {
    height,
    nodes: [
      ...nodes,
      ...components.flatMap((component) => component.nodes),
      ...nets.map((net) => drawNet(pen, board, net, FIRST_LANE + laneGap * shared.indexOf(net))),
    ],
  }
}
