import { drawRows } from '../../core/fonts/glyphs'
import type { Font } from '../../core/fonts/schema'
import { mapToSegments } from '../../core/fonts/strokes'
import type { TextClock } from './schema'

/** An unset clock shows dashes, so a font without one gets its middle bar or row as a dash. */
export function withDash(clock: TextClock): TextClock {
  const { font } = clock
  if (!font || Object.hasOwn(font.glyphs, '-')) return clock
  const dash =
    font.kind === 'segments'
      ? mapToSegments('g', font.segments)
      : drawRows(font.width, font.height, (_, y) => y === font.height >> 1)
  return { ...clock, font: { ...font, glyphs: { ...font.glyphs, '-': dash } } as Font }
}
