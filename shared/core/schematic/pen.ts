import { node, type SvgAttributes, type SvgNode } from '../drawing/svg'
import type { Rail } from './model'

export interface Palette {
  ink: string
  faint: string
  paper: string
  panel: string
  wire: string
  supply: string
  fault: string
}

export const PAPER_PALETTE: Palette = {
  ink: '#1b1c1f',
  faint: '#62666e',
  paper: '#ffffff',
  panel: '#f3f1ec',
  wire: '#1f5fae',
  supply: '#a85d00',
  fault: '#cf1f1f',
}

/** A piece of a sheet, drawn down from y = 0. */
export interface SheetBlock {
  height: number
  nodes: SvgNode[]
}

export const SHEET_WIDTH = 720
export const TEXT_SIZE = 13
export const SMALL_SIZE = 11

/** SVG does not wrap text, and its typeface is the viewer's, so this errs on the wide side. */
const MEAN_CHARACTER_EM = 0.55

export function wrapText(text: string, width: number, size = TEXT_SIZE): string[] {
  const limit = Math.floor(width / (size * MEAN_CHARACTER_EM))
  const lines: string[] = []
  const unbroken = text.replace(/(?<=\d) (?=(m?[VA]|k?Ω|[nµ]F|[kM]?Hz)(?![a-z]))/g, '\u00a0')
  for (const word of unbroken.match(new RegExp(`[^ \\t\\r\\n]{1,${limit}}`, 'gu')) ?? []) {
    const last = lines.at(-1)
    if (last === undefined || last.length + 1 + word.length > limit) lines.push(word)
    else lines[lines.length - 1] = `${last} ${word}`
  }
  return lines.map((line) => line.replaceAll('\u00a0', ' '))
}

/** Draws the marks that a diagram is made of. */
export class Pen {
  constructor(
    readonly palette: Palette,
    private readonly supplyLabel: string,
  ) {}

  /** `y` is the middle of the line. */
  text(x: number, y: number, text: string, attributes: SvgAttributes = {}): SvgNode {
    const baseline = y + 0.35 * Number(attributes['font-size'] ?? TEXT_SIZE)
    const place = { x: Number(x.toFixed(1)), y: Number(baseline.toFixed(1)) }
    return node('text', { ...place, fill: this.palette.ink, ...attributes }, text)
  }

  small(x: number, y: number, text: string, attributes: SvgAttributes = {}): SvgNode {
    return this.text(x, y, text, {
      'font-size': SMALL_SIZE,
      fill: this.palette.faint,
      ...attributes,
    })
  }

  line(d: string, stroke = this.palette.ink, attributes: SvgAttributes = {}): SvgNode {
    return node('path', { d, fill: 'none', stroke, 'stroke-width': 1.5, ...attributes })
  }

  dot(cx: number, cy: number, fill: string, r = 3.2): SvgNode {
    return node('circle', { cx, cy, r, fill })
  }

  box(x: number, y: number, width: number, height: number, rx = 6): SvgNode {
    const { panel: fill, faint: stroke } = this.palette
    return node('rect', { x, y, width, height, rx, fill, stroke })
  }

  /** Draws a rail symbol at a wire's end. It points right, or left for a `direction` of -1. */
  rail(x: number, y: number, rail: Rail, direction = 1): SvgNode[] {
    const colour = rail === 'vcc' ? this.palette.supply : this.palette.faint
    const sign =
      rail === 'vcc'
        ? this.line(`M${x} ${y - 4}l${8 * direction} 4l${-8 * direction} 4z`, colour, {
            fill: colour,
          })
        : this.line(`M${x} ${y - 7}v14m${4 * direction} -11v8m${4 * direction} -5v2`, colour)
    const label = rail === 'vcc' ? this.supplyLabel : 'GND'
    const anchor = direction > 0 ? 'start' : 'end'
    return [sign, this.small(x + 13 * direction, y, label, { fill: colour, 'text-anchor': anchor })]
  }

  /**
   * Draws a small part centred on a horizontal wire, with its value above. A cathode is on the
   * left.
   */
  part(x: number, y: number, name: string): SvgNode[] {
    const { paper, ink } = this.palette
    const gap = (half: number) =>
      this.line(`M${x - half} ${y}h${2 * half}`, paper, { 'stroke-width': 4 })
    const shape = /capacitor/.test(name)
      ? 'm-3 -6v12m6 0v-12'
      : /diode/.test(name)
        ? 'm-4 -5v10m0 -5l9 -5v10z'
        : 'm-14 -4.5h28v9h-28z'
    const body = [gap(3), this.line(`M${x} ${y}${shape}`, ink, { fill: paper })]
    const value = name.replace(/ (resistor|capacitor|diode|level shifter)\b.*/, '')
    return [...body, this.small(x, y - 13, value, { 'text-anchor': 'middle', fill: ink })]
  }
}
