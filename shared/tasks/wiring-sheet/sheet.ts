import type { Problem } from '../../base/problems'
import { PAPERS } from '../../core/drawing/options'
import { node, writeSvg, type SvgNode } from '../../core/drawing/svg'
import { boardOf } from '../../core/hardware/boards'
import { drawChain } from '../../core/schematic/chain'
import type { PartsListItem } from '../../core/schematic/model'
import {
  PAPER_PALETTE,
  SHEET_WIDTH,
  TEXT_SIZE,
  wrapText,
  type SheetBlock,
  type Pen,
} from '../../core/schematic/pen'
import { checkDesign } from '../../design/check'
import { displayOf } from '../../design/displays'
import type { Design } from '../../design/schema'
import { drawDiagram, penFor } from './diagram'
import { cautionsOf, describeSupply, partsList, type Caution } from './text'

const MARGIN = 36
const LINE_HEIGHT = 18

function stackBlocks(blocks: SheetBlock[], gap: number): SheetBlock {
  let top = 0
  const nodes = blocks.map((block) => {
    const group = node('g', { transform: `translate(0 ${top})` }, ...block.nodes)
    top += block.height + gap
    return group
  })
  return { nodes, height: top - gap }
}

function paragraph(pen: Pen, text: string, x = 0, right = SHEET_WIDTH, fill = pen.palette.ink) {
  const lines = wrapText(text, right - x)
  const nodes = lines.map((line, at) => pen.text(x, (at + 0.5) * LINE_HEIGHT, line, { fill }))
  return { nodes, height: lines.length * LINE_HEIGHT }
}

function section(pen: Pen, title: string, ...blocks: SheetBlock[]): SheetBlock {
  const { faint } = pen.palette
  const nodes = [
    pen.small(0, 6, title.toUpperCase(), { 'font-weight': 600, 'letter-spacing': 1 }),
    pen.line(`M0 18H${SHEET_WIDTH}`, faint, { 'stroke-width': 0.5 }),
  ]
  return stackBlocks([{ nodes, height: 20 }, ...blocks], 8)
}

function partsTable(pen: Pen, items: PartsListItem[]): SheetBlock {
  const half = Math.ceil(items.length / 2)
  const columns = [items.slice(0, half), items.slice(half)].map((column, at) => {
    const x = (at * SHEET_WIDTH) / 2
    const rows = column.map(({ name, count }) => {
      const { nodes, height } = paragraph(pen, name, x + 36, x + SHEET_WIDTH / 2)
      const amount = pen.text(x + 28, LINE_HEIGHT / 2, `${count} ×`, { 'text-anchor': 'end' })
      return { nodes: [amount, ...nodes], height }
    })
    return stackBlocks(rows, 2)
  })
  const height = Math.max(...columns.map((column) => column.height))
  return { nodes: columns.flatMap(({ nodes }) => nodes), height }
}

function warning(pen: Pen, { text, isFault }: Caution): SheetBlock {
  const { fault, supply, ink } = pen.palette
  const { nodes, height } = paragraph(pen, text, 24, SHEET_WIDTH, isFault ? fault : ink)
  const sign = pen.line('M8 2l7 13h-14zM8 7v4m0 1v1.3', isFault ? fault : supply, {
    'stroke-width': 1.2,
    'stroke-linejoin': 'round',
  })
  return { nodes: [sign, ...nodes], height }
}

function heading(pen: Pen, design: Design): SheetBlock {
  const names = wrapText(design.name || 'Untitled', SHEET_WIDTH, 24)
  const kind = `Wiring sheet · ${displayOf(design).title} · ${boardOf(design).title}`
  const large = { 'font-size': 22, 'font-weight': 600 }
  return {
    nodes: [
      ...names.map((line, at) => pen.text(0, 12 + 28 * at, line, large)),
      pen.text(0, 28 * names.length + 10, kind, { fill: pen.palette.faint }),
    ],
    height: 28 * names.length + 18,
  }
}

export function wiringSheet(design: Design, problems: Problem[]): SvgNode {
  const pen = penFor(design, PAPER_PALETTE)
  const schematic = displayOf(design).schematic(design)
  const { chain } = schematic
  const warnings = cautionsOf(design, schematic, problems).map((one) => warning(pen, one))
  const order = chain && [
    paragraph(
      pen,
      `${chain.summary}, seen from the front. The data goes in at the dark cell. Each number counts the LEDs before it on the chain.`,
    ),
    drawChain(pen, chain),
  ]
  const { nodes, height: inner } = stackBlocks(
    [
      heading(pen, design),
      drawDiagram(design, problems, PAPER_PALETTE),
      ...(warnings.length > 0 ? [section(pen, 'Take care', ...warnings)] : []),
      section(pen, 'Supply', paragraph(pen, describeSupply(design, schematic))),
      section(pen, 'Parts', partsTable(pen, partsList(design, schematic))),
      ...(order ? [section(pen, 'The order of the LEDs', ...order)] : []),
    ],
    22,
  )
  const [width, height] = [SHEET_WIDTH + 2 * MARGIN, Math.ceil(inner + 2 * MARGIN)]
  const mmPerUnit = Math.min(PAPERS.a4.widthMm / width, PAPERS.letter.heightMm / height)
  return node(
    'svg',
    {
      width: `${(width * mmPerUnit).toFixed(2)}mm`,
      height: `${(height * mmPerUnit).toFixed(2)}mm`,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': "'Inter Variable', Inter, Helvetica, Arial, sans-serif",
      'font-size': TEXT_SIZE,
    },
    node('title', {}, design.name),
    node('rect', { width, height, fill: PAPER_PALETTE.paper }),
    node('g', { transform: `translate(${MARGIN} ${MARGIN})` }, ...nodes),
  )
}

export const wiringSvg = (design: Design): string =>
  writeSvg(wiringSheet(design, checkDesign(design)))
