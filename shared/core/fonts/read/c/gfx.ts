import { counted } from '../../../../base/text/prose'
import { drawRows } from '../../glyphs'
import { lineError, type DotSource } from '../source'
import type { CFile } from './file'
import type { CTable } from './tables'

const RECORD_LENGTH = 6
const FIX = 'Get the header again, or make it again with fontconvert.'

export const isGfxRecords = ({ words, sizes }: CTable): boolean =>
  words.includes('GFXglyph') && sizes.length > 0

/** Adafruit GFX: one stream of bits, and a record that says where each glyph lies in it. */
export function readGfx({ tables }: CFile, records: CTable, first?: number): DotSource {
  const font = tables.find(({ words }) => words.includes('GFXfont') && words.includes(records.name))
  const stream =
    tables.find(({ name, bits }) => bits === 8 && font?.words.includes(name)) ??
    tables.findLast(({ bits, line }) => bits === 8 && line <= records.line)
  if (!stream) throw lineError(records.line, `the glyphs of ${records.name} have no bitmaps.`, FIX)
  const fault = stream.fault ?? records.fault
  if (fault) throw fault

  const bytes = stream.entries.flatMap(({ values }) => values)
  const [ownFirst = 0x20, last = 0] = font?.entries.slice(2).flatMap(({ values }) => values) ?? []
  const declaredCount = last - ownFirst + 1
  if (font && records.entries.length < declaredCount)
    throw lineError(
      font.line,
      `${font.name} names ${declaredCount} glyphs, but has ${records.entries.length}.`,
      FIX,
    )

  const boxes = records.entries.map(({ values, line }) => {
    if (values.length !== RECORD_LENGTH)
      throw lineError(
        line,
        `this glyph's record has ${counted(values.length, 'number')}, not 6.`,
        FIX,
      )
    const [start = 0, width = 0, height = 0, , left = 0, top = 0] = values.map((value) => value | 0)
    if (
      [width, height, left, top].some((side) => Math.abs(side) > 255) ||
      Math.min(start, width, height) < 0
    )
      throw lineError(line, "this glyph's size is out of range.", FIX)
    if (width * height > 0 && start + Math.ceil((width * height) / 8) > bytes.length)
      throw lineError(line, `this glyph runs past the end of ${stream.name}.`, FIX)
    return { start, width, height, left, top }
  })
  const cellTop = boxes.reduce((highest, { top }) => Math.min(highest, top), 0)
  const glyphs: DotSource['glyphs'] = new Map()
  const cell = { width: 1, height: 1 }
  boxes.forEach(({ start, width, height, left, top }, index) => {
    cell.width = Math.max(cell.width, left + width)
    cell.height = Math.max(cell.height, top - cellTop + height)
    const isLit = (bit: number): boolean => (bytes[start + (bit >> 3)]! & (0x80 >> (bit & 7))) > 0
    glyphs.set((first ?? ownFirst) + index, () => ({
      rows: drawRows(width, height, (x, y) => isLit(y * width + x)),
      left,
      top: top - cellTop,
    }))
  })
  const isGuessed = !font && first === undefined
  const notes = isGuessed ? ['No GFXfont names its first code, so that was taken as 0x20.'] : []
  const name = font?.name ?? records.name
  return { kind: 'dots', form: 'Adafruit GFX', name, ...cell, glyphs, notes }
}
