import type { Frame } from '../../base/frame'
import { litEmitters } from '../../core/proof/compare'
import type { Mismatch } from '../../core/proof/plan'
import { displayOf } from '../../design/displays'
import type { Design } from '../../design/schema'

const GAP = 6

const distinct = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b)

/** The face's windows as a grid of text: each lit one by its letter, or else as a blob. */
function drawFrame(design: Design, frame: Frame): string[] {
  const display = displayOf(design)
  if (display.drawFrame) return display.drawFrame(design, frame)
  const { windows } = display.face(design)
  const lit = litEmitters(frame, display.emitters(design).primaries.length)
  const columns = distinct(windows.map(({ xMm = 0 }) => xMm))
  const rows = distinct(windows.map(({ yMm = 0 }) => -yMm))
  const grid = rows.map(() => columns.map(() => ' '))
  for (const { shape, xMm = 0, yMm = 0, emitters } of windows) {
    const letter = (shape.kind === 'text' && Array.from(shape.text)[0]) || '●'
    const isLit = emitters.some((emitter) => lit.has(emitter))
    grid[rows.indexOf(-yMm)]![columns.indexOf(xMm)] = isLit ? letter : '·'
  }
  return grid.map((row) => row.join(' '))
}

/** Both faces side by side, for a terminal. */
export function drawMismatch(design: Design, faces: NonNullable<Mismatch['faces']>): string {
  const left = ['Design', ...drawFrame(design, faces.design)]
  const right = ['Firmware', ...drawFrame(design, faces.firmware)]
  const width = Math.max(...left.map((line) => line.length)) + GAP
  return left.map((line, row) => (line.padEnd(width) + right[row]).trimEnd()).join('\n')
}
