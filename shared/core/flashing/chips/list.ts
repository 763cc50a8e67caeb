import type { Chip, ClockSource, FuseField } from './chip'
import * as sources from './clock-sources'
import * as field from './fields'

const KB = 1024

type Family = Pick<Chip, 'masks' | 'fields' | 'clocks' | 'smallestBootBytes'>

function tiny(clocks: Record<number, ClockSource>): Family {
  const high = [field.RSTDISBL('high', 7), field.DWEN('high', 6), ...field.COMMON_HIGH]
  const rest = [field.brownOut('high'), field.SELFPRGEN('extended', 0), field.LOCK]
  return {
    clocks,
    masks: { low: 0xff, high: 0xff, extended: 0x01, lock: 0x03 },
    fields: [...field.lowFuse(clocks), ...high, ...rest],
  }
}

function mega(smallestBootBytes: number, own: FuseField[], clocks = sources.MEGA_CLOCKS): Family {
  const fields = [...field.lowFuse(clocks), ...field.COMMON_HIGH, ...own]
  const extended = own.reduce((bits, { byte, mask }) => bits | (byte === 'extended' ? mask : 0), 0)
  return {
    clocks,
    smallestBootBytes,
    masks: { low: 0xff, high: 0xff, extended, lock: 0x3f },
    fields: [...fields, field.LOCK, ...field.SECTION_LOCKS],
  }
}

const ONE_WIRE = [field.RSTDISBL('high', 7), field.DWEN('high', 6)]
const JTAG = [field.OCDEN('high', 7), field.JTAGEN('high', 6)]
const FIELDS_328 = [...ONE_WIRE, ...field.bootFields('high', 512), field.brownOut('extended')]
const FIELDS_32U4 = [
  ...JTAG,
  ...field.bootFields('high', 512),
  field.brownOut('extended', [4.3, 3.5, 3.4, 2.6, 2.4, 2.2, 2]),
  field.HWBE('extended', 3),
]

const X5 = tiny(sources.TINY_X5_CLOCKS)
const X4 = tiny(sources.TINY_X4_CLOCKS)
const M168 = mega(256, [...ONE_WIRE, field.brownOut('high'), ...field.bootFields('extended', 256)])
const M328 = mega(512, FIELDS_328)
const M328PB = mega(512, [...FIELDS_328, field.CFD('extended', 3)], sources.MEGA_PB_CLOCKS)
const U4 = mega(512, FIELDS_32U4, sources.MEGA_U4_CLOCKS)
const LARGE = mega(KB, [...JTAG, ...field.bootFields('high', KB), field.brownOut('extended')])

type Row = [
  title: string,
  signature: string,
  family: Family,
  flashBytes: number,
  pageBytes: number,
  eepromBytes: number,
  factoryFuses: [low: number, high: number, extended: number],
  eraseMs: number,
  eepromWriteMs: number,
]

const ROWS: Row[] = [
  ['ATtiny25', '1E 91 08', X5, 2 * KB, 32, 128, [0x62, 0xdf, 0xff], 4.5, 4.5],
  ['ATtiny45', '1E 92 06', X5, 4 * KB, 64, 256, [0x62, 0xdf, 0xff], 4.5, 4.5],
  ['ATtiny85', '1E 93 0B', X5, 8 * KB, 64, 512, [0x62, 0xdf, 0xff], 4.5, 4.5],
  ['ATtiny84', '1E 93 0C', X4, 8 * KB, 64, 512, [0x62, 0xdf, 0xff], 4.5, 4.5],
  ['ATmega168', '1E 94 06', M168, 16 * KB, 128, 512, [0x62, 0xdf, 0xf9], 9, 3.6],
  ['ATmega168P', '1E 94 0B', M168, 16 * KB, 128, 512, [0x62, 0xdf, 0xf9], 9, 3.6],
  ['ATmega328', '1E 95 14', M328, 32 * KB, 128, KB, [0x62, 0xd9, 0xff], 9, 3.6],
  ['ATmega328P', '1E 95 0F', M328, 32 * KB, 128, KB, [0x62, 0xd9, 0xff], 9, 3.6],
  ['ATmega328PB', '1E 95 16', M328PB, 32 * KB, 128, KB, [0x62, 0xd9, 0xf7], 10.5, 3.6],
  ['ATmega32U4', '1E 95 87', U4, 32 * KB, 128, KB, [0x5e, 0x99, 0xf3], 9, 9],
  ['ATmega644P', '1E 96 0A', LARGE, 64 * KB, 256, 2 * KB, [0x62, 0x99, 0xff], 55, 9],
  ['ATmega1284P', '1E 97 05', LARGE, 128 * KB, 256, 4 * KB, [0x62, 0x99, 0xff], 55, 9],
  ['ATmega2560', '1E 98 01', LARGE, 256 * KB, 256, 4 * KB, [0x62, 0x99, 0xff], 9, 9],
]

function toChip(row: Row): Chip {
  const [title, signature, family, flashBytes, pageBytes, eepromBytes, fuses, ...times] = row
  return {
    id: title.toLowerCase(),
    title,
    signature,
    flashBytes,
    pageBytes,
    eepromBytes,
    eraseMs: times[0],
    eepromWriteMs: times[1],
    factory: { low: fuses[0], high: fuses[1], extended: fuses[2], lock: 0xff },
    ...family,
  }
}

/** The chips whose fuses are known by name. */
export const CHIPS: Chip[] = ROWS.map(toChip)

/** Finds a chip by name (`ATtiny85`, `t85`) or signature (`1E 93 0B`, `0x1e930b`). */
export function findChip(query: string, chips = CHIPS): Chip | undefined {
  const plain = query.toLowerCase().replace(/0x|[\s,:]/g, '')
  const name = plain.replace(/^(t|tiny)(?=\d)/, 'attiny').replace(/^(m|mega)(?=\d)/, 'atmega')
  return chips.find(
    ({ id, signature }) => id === name || signature.replaceAll(' ', '').toLowerCase() === plain,
  )
}

/** Chips of one group run each other's programs. */
const ALIKE = [
  ['atmega328', 'atmega328p', 'atmega328pb'],
  ['atmega168', 'atmega168p'],
]

export function runsCodeFor(found: Chip, wanted: Chip): boolean {
  const alike = ALIKE.some((group) => group.includes(found.id) && group.includes(wanted.id))
  return alike || found.signature === wanted.signature
}
