import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Contrast,
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
} from '@lucide/vue'
import type { Component } from 'vue'
import { blankGlyph, type Glyph } from '@shared/core/fonts/glyphs'
import type { FontShape } from '@shared/core/fonts/shape'
import { flipAcross, flipDown, invert, shift } from '@shared/core/fonts/transform'

/** A change to a whole glyph. */
interface Tool {
  name: string
  icon: Component
  /** As `aria-keyshortcuts` writes them. */
  keys: string
  change(shape: FontShape, glyph: Glyph): Glyph
}

const shiftBy = (across: number, down: number) => (shape: FontShape, glyph: Glyph) =>
  shift(shape, glyph, across, down)

export const TOOLS: Tool[] = [
  { name: 'Shift left', icon: ArrowLeft, keys: 'Shift+ArrowLeft', change: shiftBy(-1, 0) },
  { name: 'Shift right', icon: ArrowRight, keys: 'Shift+ArrowRight', change: shiftBy(1, 0) },
  { name: 'Shift up', icon: ArrowUp, keys: 'Shift+ArrowUp', change: shiftBy(0, -1) },
  { name: 'Shift down', icon: ArrowDown, keys: 'Shift+ArrowDown', change: shiftBy(0, 1) },
  { name: 'Flip across', icon: FlipVertical2, keys: 'X', change: flipAcross },
  { name: 'Flip upside down', icon: FlipHorizontal2, keys: 'Y', change: flipDown },
  { name: 'Invert', icon: Contrast, keys: 'I', change: invert },
  { name: 'Clear', icon: Eraser, keys: 'Delete', change: blankGlyph },
]

export function toolFor({ key, shiftKey }: KeyboardEvent): Tool | undefined {
  const pressed = `${shiftKey ? 'Shift+' : ''}${key === 'Backspace' ? 'Delete' : key}`
  return TOOLS.find(({ keys }) => keys.toLowerCase() === pressed.toLowerCase())
}
