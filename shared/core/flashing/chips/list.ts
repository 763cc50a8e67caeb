import { CHIP_FACTS, CHIP_IDS, runsCodeBuiltFor, type ChipId } from '../../hardware/chips'
import type { ProgrammableChip, ClockSource, FuseField } from './chip'
import * as sources from './clock-sources'
import * as field from './fields'

const KB = 1024

type FuseLayout = Pick<ProgrammableChip, 'masks' | 'fields' | 'clocks' | 'smallestBootBytes'>

function tiny(clocks: Record<number, ClockSource>): FuseLayout {
  const high = [field.RSTDISBL('high', 7), field.DWEN('high', 6), ...field.COMMON_HIGH]
  const rest = [field.brownOut('high'), field.SELFPRGEN('extended', 0), field.LOCK]
  return {
    clocks,
    masks: { low: 0xff, high: 0xff, extended: 0x01, lock: 0x03 },
    fields: [...field.lowFuse(clocks), ...high, ...rest],
  }
}

function mega(
  smallestBootBytes: number,
  own: FuseField[],
  clocks = sources.MEGA_CLOCKS,
): FuseLayout {
  const fields = [...field.lowFuse(clocks), ...field.COMMON_HIGH, ...own]
  const extended = own.reduce((bits, { byte, mask }) => bits | (byte === 'extended' ? mask : 0), 0)
  return {
    clocks,
    smallestBootBytes,
    masks: { low: 0xff, high: 0xff, extended, lock: 0x3f },
    fields: [...fields, field.LOCK, ...field.SECTION_LOCKS],
  }
}

const DEBUG_WIRE = [field.RSTDISBL('high', 7), field.DWEN('high', 6)]
const JTAG = [field.OCDEN('high', 7), field.JTAGEN('high', 6)]
const FIELDS_328 = [...DEBUG_WIRE, ...field.bootFields('high', 512), field.brownOut('extended')]
const FIELDS_32U4 = [
  ...JTAG,
  ...field.bootFields('high', 512),
  field.brownOut('extended', [4.3, 3.5, 3.4, 2.6, 2.4, 2.2, 2]),
  field.HWBE('extended', 3),
]

const X5 = tiny(sources.TINY_X5_CLOCKS)
const X4 = tiny(sources.TINY_X4_CLOCKS)
const M168 = mega(256, [
  ...DEBUG_WIRE,
  field.brownOut('high'),
  ...field.bootFields('extended', 256),
])
const M328 = mega(512, FIELDS_328)
const M328PB = mega(512, [...FIELDS_328, field.CFD('extended', 3)], sources.MEGA_PB_CLOCKS)
const U4 = mega(512, FIELDS_32U4, sources.MEGA_U4_CLOCKS)
const LARGE = mega(KB, [...JTAG, ...field.bootFields('high', KB), field.brownOut('extended')])

/** What only a programmer needs to know of a chip. */
type Programming = [
  layout: FuseLayout,
  factoryFuses: [low: number, high: number, extended: number],
  eraseMs: number,
  eepromWriteMs: number,
]

const PROGRAMMING: Record<ChipId, Programming> = {
  attiny25: [X5, [0x62, 0xdf, 0xff], 4.5, 4.5],
  attiny45: [X5, [0x62, 0xdf, 0xff], 4.5, 4.5],
  attiny85: [X5, [0x62, 0xdf, 0xff], 4.5, 4.5],
  attiny84: [X4, [0x62, 0xdf, 0xff], 4.5, 4.5],
  atmega168: [M168, [0x62, 0xdf, 0xf9], 9, 3.6],
  atmega168p: [M168, [0x62, 0xdf, 0xf9], 9, 3.6],
  atmega328: [M328, [0x62, 0xd9, 0xff], 9, 3.6],
  atmega328p: [M328, [0x62, 0xd9, 0xff], 9, 3.6],
  atmega328pb: [M328PB, [0x62, 0xd9, 0xf7], 10.5, 3.6],
  atmega32u4: [U4, [0x5e, 0x99, 0xf3], 9, 9],
  atmega644p: [LARGE, [0x62, 0x99, 0xff], 55, 9],
  atmega1284p: [LARGE, [0x62, 0x99, 0xff], 55, 9],
  atmega2560: [LARGE, [0x62, 0x99, 0xff], 9, 9],
}

function toChip(id: ChipId): ProgrammableChip {
  const { title, signature, flashBytes, pageBytes, eepromBytes } = CHIP_FACTS[id]
  const [layout, [low, high, extended], eraseMs, eepromWriteMs] = PROGRAMMING[id]
  return {
    id,
    title,
    signature,
    flashBytes,
    pageBytes,
    eepromBytes,
    eraseMs,
    eepromWriteMs,
    factory: { low, high, extended, lock: 0xff },
    ...layout,
  }
}

/** The chips whose fuses are known by name. */
export const CHIPS: ProgrammableChip[] = CHIP_IDS.map(toChip)

/** Finds a chip by name (`ATtiny85`, `t85`) or signature (`1E 93 0B`, `0x1e930b`). */
export function findChip(query: string, chips = CHIPS): ProgrammableChip | undefined {
  const plain = query.toLowerCase().replace(/0x|[\s,:]/g, '')
  const name = plain.replace(/^(t|tiny)(?=\d)/, 'attiny').replace(/^(m|mega)(?=\d)/, 'atmega')
  return chips.find(
    ({ id, signature }) => id === name || signature.replaceAll(' ', '').toLowerCase() === plain,
  )
}

export function runsCodeFor(found: ProgrammableChip, wanted: ProgrammableChip): boolean {
  return found.signature === wanted.signature || runsCodeBuiltFor(found.id, wanted.id)
}
