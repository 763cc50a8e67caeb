import { quote } from '../../../base/text/lines'
import { counted } from '../../../base/text/prose'
import { SEGMENT_NAMES, type SegmentCount } from '../schema'
import { recogniseSegments } from '../segment-bitmap'
import { lineError, hexToDots, type DotSource, type SourceFont } from './source'

const MAX_SIDE = 256
const FIX = 'Mend that line, or get the file again.'

type BoundingBox = [width: number, height: number, left: number, bottom: number]

export const isBdf = (text: string): boolean =>
  /^[^\S\n]*(START(FONT|CHAR)\b|startfont \d)/m.test(text.slice(0, 10_000))

class LineReader {
  private readonly lines: string[]
  number = 0
  text = ''

  constructor(text: string) {
    this.lines = text.trimEnd().split('\n')
  }

  /** Skips blank lines and comments, and returns the next line's keyword in capitals. */
  next(): string | undefined {
    while (this.number < this.lines.length) {
      this.text = this.lines[this.number++]!.trim()
      const gap = this.text.search(/\s/)
      const word = (gap < 0 ? this.text : this.text.slice(0, gap)).toUpperCase()
      if (word && word !== 'COMMENT') return word
    }
    return undefined
  }

  integers(count: number): number[] {
    const words = this.text.split(/\s+/).slice(1, count + 1)
    if (words.length === count && words.every((word) => /^[-+]?\d{1,9}$/.test(word)))
      return words.map(Number)
    throw lineError(
      this.number,
      `${quote(this.text)} needs ${counted(count, 'whole number')}.`,
      FIX,
    )
  }

  box(): BoundingBox {
    const box = this.integers(4) as BoundingBox
    if (box[0] >= 0 && box[1] >= 0 && box.every((side) => Math.abs(side) <= MAX_SIDE)) return box
    throw lineError(this.number, `${quote(this.text)} is no size of a glyph.`, FIX)
  }
}

function readGlyph(lines: LineReader, cell: BoundingBox | undefined) {
  const start = lines.number
  let code: number | undefined
  let box = cell
  let rows: string[] | undefined
  for (let word = lines.next(); word !== 'ENDCHAR'; word = lines.next()) {
    if (word === undefined || word === 'STARTCHAR' || word === 'ENDFONT')
      throw lineError(start, 'the glyph that starts here has no ENDCHAR.', FIX)
    if (rows) {
      if (!/^[\da-f]+$/i.test(lines.text) || lines.text.length * 4 < (box?.[0] ?? 0))
        throw lineError(lines.number, `${quote(lines.text)} is no whole row of dots in hex.`, FIX)
      rows.push(word)
    } else if (word === 'ENCODING') code = lines.integers(1)[0]
    else if (word === 'BBX') box = lines.box()
    else if (word === 'BITMAP') rows = []
  }
  if (code === undefined || !box)
    throw lineError(start, `the glyph that starts here has no ${box ? 'ENCODING' : 'BBX'}.`, FIX)
  rows ??= []
  if (rows.length !== box[1] && box[0] > 0)
    throw lineError(start, `this glyph has ${counted(rows.length, 'row')}, not ${box[1]}.`, FIX)
  return { code, box, rows }
}

/** Turns a font's own codes into Unicode, where its character set is known. */
function decoderFor(properties: Map<string, string>): (code: number) => number | undefined {
  const registry = properties.get('CHARSET_REGISTRY') || 'ISO10646'
  const set = `${registry}-${properties.get('CHARSET_ENCODING') ?? 1}`
  if (/^(ISO10646|Unicode|ISO8859-1$)/i.test(set)) return (code) => code
  try {
    const decoder = new TextDecoder(set.replace(/^microsoft-/i, ''))
    return (code) => (code < 256 ? decoder.decode(Uint8Array.of(code)).codePointAt(0) : undefined)
  } catch {
    return (code) => (code < 128 ? code : undefined)
  }
}

function nameIn(properties: Map<string, string>): string | undefined {
  const whole = properties
    .get('_CLOCKWRIGHT_NAME')
    ?.replace(/\\u([\dA-F]{4})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  return whole ?? properties.get('FAMILY_NAME')
}

export function readBdf(text: string): SourceFont {
  const lines = new LineReader(text)
  const properties = new Map<string, string>()
  const found: ReturnType<typeof readGlyph>[] = []
  let cell: BoundingBox | undefined
  let word
  while ((word = lines.next()) && word !== 'ENDFONT') {
    if (word === 'STARTCHAR') found.push(readGlyph(lines, cell))
    else if (word === 'FONTBOUNDINGBOX') cell = lines.box()
    else if (word === 'BITMAP' || word === 'ENDCHAR')
      throw lineError(lines.number, `${word} has no STARTCHAR before it.`, FIX)
    else {
      const value = lines.text.slice(word.length).trim()
      properties.set(word, value.replace(/^"(.*)"$/, '$1').replaceAll('""', '"'))
    }
  }
  const declared = Number(properties.get('CHARS') ?? found.length)
  if (!word && (found.length < declared || found.length === 0))
    throw lineError(lines.number, 'the font breaks off here.', 'Get the whole file again.')

  const [width, height, cellLeft, cellBottom] = cell ?? found[0]?.box ?? [1, 1, 0, 0]
  const toUnicode = decoderFor(properties)
  const glyphs: DotSource['glyphs'] = new Map()
  for (const { code, box, rows } of found) {
    const unicode = code < 0 ? undefined : toUnicode(code)
    if (unicode === undefined) continue
    glyphs.set(unicode, () => ({
      rows: rows.map((row) => hexToDots(row).slice(0, box[0])),
      left: box[2] - cellLeft,
      top: height + cellBottom - box[1] - box[3],
    }))
  }

  const notes = []
  if (declared !== found.length)
    notes.push(`The file declares ${declared} glyphs and holds ${found.length}. All were read.`)
  if (glyphs.size < found.length)
    notes.push(
      `Skipped ${counted(found.length - glyphs.size, 'glyph')} with no Unicode code of its own.`,
    )
  const common = { form: 'BDF', name: nameIn(properties), notes }
  const segments = Number(properties.get('_CLOCKWRIGHT_SEGMENTS')) as SegmentCount
  if (!(segments in SEGMENT_NAMES)) return { kind: 'dots', ...common, width, height, glyphs }
  const named = [...glyphs].map(
    ([code, draw]) => [code, recogniseSegments(draw().rows, segments)] as const,
  )
  return { kind: 'segments', ...common, segments, glyphs: new Map(named) }
}
