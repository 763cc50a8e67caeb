/** A file just past each limit of docs/limits.md that a reader keeps. */
import { readHex } from '../../electron/host/hex/read'
import { formatTimeOfDay } from '@shared/base/time/time-of-day'
import { parseDesign } from '@shared/design/file'
import { loadStarter } from '@shared/design/starters'
import { IMPORTERS } from '@shared/tasks/exchange/list'
import { FIVE, unifontOf } from './fonts'

const words = await loadStarter('word-de')
const text = await loadStarter('scd5583')

const lines = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n')

const importer = (kind: string) => IMPORTERS.find((format) => format.kind === kind)!
const as = (kind: string) => (file: string) => importer(kind).read(words, file, {})
const asFont = (file: string) =>
  importer('font').read(text, file, { characters: 'U+100-U+800', fit: 'crop' })

const glyphs = Object.fromEntries(
  Array.from({ length: 1001 }, (_, at) => [String.fromCodePoint(0x4e00 + at), FIVE.glyphs.A]),
)
const changed = (fields: object): string => JSON.stringify({ ...text, ...fields })
const schedule = Array.from({ length: 49 }, (_, at) => ({ time: formatTimeOfDay(at), lux: 1 }))
const message = { text: 'A'.repeat(81), everyMinutes: 1 }

type Oversized = [what: string, read: (file: string) => unknown, file: string, refusal: RegExp]

export const OVERSIZED: Oversized[] = [
  ['nesting', parseDesign, '['.repeat(8_000_000), /more than 32 deep/],
  [
    "a design's glyphs",
    parseDesign,
    changed({ spareFont: { ...FIVE, glyphs } }),
    /most 1000 glyphs/,
  ],
  ['a schedule', parseDesign, changed({ dimming: { ...text.dimming, schedule } }), /schedule.*48/],
  ['a message', parseDesign, changed({ display: { ...text.display, message } }), /message.*80/],
  ['a HEX file', readHex, ':00000001FF\n'.repeat(700_000), /too big/],
  ['a table', as('phrases'), '0:00,A\n'.repeat(150_000), /a million characters/],
  ["a grid's text", as('grid'), 'ABCD\n'.repeat(4001), /too long for a grid/],
  ['rows', as('grid'), 'ABCD\n'.repeat(25), /25 rows.*4 to 24/],
  ['columns', as('grid'), `${'A'.repeat(25)}\n`.repeat(4), /25 cells.*4 to 24/],
  ['a cell', as('grid'), 'A B C ABCDEFGHI\n'.repeat(4), /at most 8 characters/],
  ['a word', as('phrases'), `0:00,${'A'.repeat(65)}`, /longer than 64/],
  ['a phrase', as('phrases'), `0:00,${'A '.repeat(33)}`, /33 words.*32 at most/],
  [
    "a face's words",
    as('phrases'),
    lines(1001, (at) => `${formatTimeOfDay(at)},W${at}`),
    /1001 different words.*1000/,
  ],
  ['a curve', as('curve'), lines(65, (at) => `${at},50`), /at most 64 points/],
  ['room light', as('curve'), '200001,50', /over 200000 lx/],
  ['imported glyphs', asFont, unifontOf(2000), /glyphs are picked.*1000/],
  ['a font in C', asFont, '0x00, '.repeat(340_000), /too long for a table in C/],
]
