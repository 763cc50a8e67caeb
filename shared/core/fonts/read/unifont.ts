import { quote, titleNote } from '../../../base/text/lines'
import { lineError, hexToDots, type DotSource } from './source'

const HEIGHT = 16
const GLYPH = /^([\da-f]{4,6}):((?:[\da-f]{32}){1,4})$/i

export const isUnifont = (text: string): boolean =>
  /^[^\S\n]*[\da-f]{4,6}:[\da-f]{16}/im.test(text.slice(0, 10_000))

/** A line for each glyph: its code, a colon, and 16 rows in hex. */
export function readUnifont(text: string): DotSource {
  const glyphs: DotSource['glyphs'] = new Map()
  const notes: string[] = []
  let width = 8
  text.split('\n').forEach((whole, index) => {
    const line = whole.trim()
    if (!line || line.startsWith('#')) return
    if (glyphs.size === 0 && !/[\da-f]{16}/i.test(line)) {
      notes.push(titleNote(index + 1, line))
      return
    }
    const [, code, hex] = GLYPH.exec(line) ?? []
    if (!code || !hex)
      throw lineError(
        index + 1,
        `${quote(line)} is no Unifont glyph.`,
        'Each line is a code, a colon, and 32 or 64 hex digits.',
      )
    const digits = hex.length / HEIGHT
    width = Math.max(width, digits * 4)
    glyphs.set(Number.parseInt(code, 16), () => ({
      rows: Array.from({ length: HEIGHT }, (_, y) =>
        hexToDots(hex.slice(y * digits, (y + 1) * digits)),
      ),
      left: 0,
      top: 0,
    }))
  })
  return { kind: 'dots', form: 'Unifont hex', width, height: HEIGHT, glyphs, notes }
}
