import { SEGMENT_NAMES, type Font, type SegmentName } from '../../core/fonts/schema'
import { emittersPerCharacter } from './lettering'

/** A segment character as text art: each position's symbol, and the segments that light it. */
const SEGMENT_ART = [
  ['', '─ a a1', '─ a', '─ a a2', '', ''],
  ['│ f', '╲ h', '│ j', '╱ k', '│ b', ''],
  ['', '─ g g1', '─ g', '─ g g2', '', ''],
  ['│ e', '╱ l', '│ m', '╲ n', '│ c', ''],
  ['', '─ d d1', '─ d', '─ d d2', '', '. dp'],
].map((row) => row.map((place) => place.split(' ')))

function drawCharacter(font: Font, isLit: (emitter: number) => boolean): string[] {
  if (font.kind === 'dots') {
    const dot = (row: number, column: number) => (isLit(row * font.width + column) ? '●' : '·')
    return Array.from({ length: font.height }, (_, row) =>
      Array.from({ length: font.width }, (_, column) => dot(row, column)).join(''),
    )
  }
  const lit: SegmentName[] = SEGMENT_NAMES[font.segments].filter((_, at) => isLit(at))
  return SEGMENT_ART.map((row) =>
    row
      .map(([symbol, ...names]) => (lit.some((name) => names.includes(name)) ? symbol : ' '))
      .join(''),
  )
}

/** Draws `count` characters side by side, as rows of text. */
export function drawCharacters(font: Font, count: number, isLit: (emitter: number) => boolean) {
  const each = emittersPerCharacter(font)
  const pictures = Array.from({ length: count }, (_, position) =>
    drawCharacter(font, (emitter) => isLit(position * each + emitter)),
  )
  return (pictures[0] ?? []).map((_, row) => pictures.map((rows) => rows[row]).join(' '))
}
