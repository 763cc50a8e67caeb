import { describe, expect, it } from 'vitest'
import { toFailure } from '@shared/base/errors'
import { readHex } from '../../electron/host/hex/read'
import { hexOfFlash } from '@shared/base/hex/write'
import { decodeText } from '@shared/base/text/decode'
import { readGrid } from '@shared/clocks/word/letters/grid-file'
import { readPhrases } from '@shared/clocks/word/phrases/phrase-file'
import { readCurve } from '@shared/core/dimming/csv'
import { layoutsFor } from '@shared/core/fonts/layouts'
import { writeBdf } from '@shared/core/fonts/write-bdf'
import { parseDesign, serializeDesign } from '@shared/design/file'
import { loadStarter } from '@shared/design/starters'
import { writeFontHeader } from '@shared/tasks/exchange/font-header'
import { FIVE, importText, unifontOf } from '../support/fonts'
import { OVERSIZED } from '../support/oversized'

const font = {
  ...FIVE,
  glyphs: Object.fromEntries(Object.entries(FIVE.glyphs).filter(([key]) => key <= 'ü')),
}
const glyphsIn = (text: string) => importText(text).font.glyphs

const KINDS = {
  grid: ['F,Ü,N,F\nZ,W,Ö,L\nV,O,R,.\nA,E,L,F\n', (text) => readGrid(text).rows],
  phrases: ['time,phrase\n01:05,FÜNF NACH EINS\n13:05,ZWÖLF\n', (text) => readPhrases(text).table],
  curve: ['lux,percent\n0.5,2.25\n300,100\n', (text) => readCurve(text).curve],
  'font in C': [writeFontHeader(font, layoutsFor(font)[0]!, false), glyphsIn],
  BDF: [writeBdf(font), glyphsIn],
  Unifont: [unifontOf(100), glyphsIn],
  HEX: [hexOfFlash(Uint8Array.from({ length: 40 }, (_, at) => 7 * at)), readHex],
  design: [serializeDesign(await loadStarter('word-de')), parseDesign],
} satisfies Record<string, [sample: string, read: (text: string) => unknown]>

type Kind = keyof typeof KINDS

const ALL = Object.keys(KINDS) as Kind[]
const TABLES: Kind[] = ['grid', 'phrases', 'curve']
const TIMED: Kind[] = ['phrases', 'design']

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const times = (write: (hour: number, minutes: string) => string) => (text: string) =>
  text.replace(/(\d\d):(\d\d)/g, (_, hour, minutes) => write(Number(hour), minutes))

const FORMS: [form: string, kinds: Kind[], save: (text: string) => string | Buffer][] = [
  ['with a BOM', ALL, (text) => `\ufeff${text}`],
  ['in UTF-16', ALL, (text) => utf16(`\ufeff${text}`)],
  ['in UTF-16 with no mark', ALL, utf16],
  ['in big-endian UTF-16', ALL, (text) => utf16(`\ufeff${text}`).swap16()],
  ['in Windows-1252', ALL, (text) => Buffer.from(text, 'latin1')],
  ['with CRLF', ALL, (text) => text.replaceAll('\n', '\r\n')],
  ['with decomposed umlauts', ALL, (text) => text.normalize('NFD')],
  ['with escaped, decomposed umlauts', ['design'], (text) => text.replaceAll('Ü', 'U\\u0308')],
  ['with blank rows', ALL, (text) => `\n${text.replaceAll('\n', '\n\n')}`],
  ['indented with tabs', ALL, (text) => text.replace(/^ */gm, '\t')],
  ['in lower case', [...TABLES, 'BDF', 'Unifont', 'HEX'], (text) => text.toLowerCase()],
  ['below a title', ALL.filter((kind) => kind !== 'design'), (text) => `Kitchen clock\n${text}`],
  ['with no header', ['phrases', 'curve'], (text) => text.replace(/.*\n/, '')],
  ['with a row of units', ['phrases', 'curve'], (text) => text.replace('\n', '\n-,(unit)\n')],
  [
    'with an empty column',
    ['phrases', 'curve'],
    (text) => text.replace(/.*\n/, '').replaceAll(',', ',,'),
  ],
  ['parted by tabs', TABLES, (text) => text.replaceAll(',', '\t')],
  [
    'from a German spreadsheet',
    TABLES,
    (text) => text.replaceAll(',', ';').replace(/\.(?=\d)/g, ','),
  ],
  ['with times like 1:05', TIMED, times((hour, minutes) => `${hour}:${minutes}`)],
  ['with times like 01:05:00', TIMED, (text) => text.replace(/\d\d:\d\d/g, '$&:00')],
  [
    'with times like 1:05 PM',
    TIMED,
    times((hour, minutes) => `${hour % 12 || 12}:${minutes} ${hour < 12 ? 'AM' : 'PM'}`),
  ],
]

describe.each(FORMS)('a file saved %s', (_, kinds, save) => {
  it.each(kinds)('gives the same %s', (kind) => {
    const [sample, read] = KINDS[kind]
    expect(read(decodeText(Buffer.from(save(sample))))).toEqual(read(sample))
  })
})

it.each(OVERSIZED)('names the limit on %s', async (_, read, file, refusal) => {
  const { message, fix, code } = toFailure(await (async () => read(file))().catch((error) => error))
  expect(`${message} ${fix}`).toMatch(refusal)
  expect(code).not.toBe('internal')
})
