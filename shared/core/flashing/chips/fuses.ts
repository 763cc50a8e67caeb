/** Reads and changes fuse bytes by their fields. */
import type { Chip, ClockSource, FuseField, Settings } from './chip'

const shiftOf = ({ mask }: FuseField): number => Math.log2(mask & -mask)

export const fieldValue = (field: FuseField, settings: Settings): number =>
  (settings[field.byte] & field.mask) >> shiftOf(field)

export function withField(settings: Settings, field: FuseField, value: number): Settings {
  const byte = (settings[field.byte] & ~field.mask) | (value << shiftOf(field))
  return { ...settings, [field.byte]: byte }
}

export const fieldNamed = (chip: Chip, name: string): FuseField | undefined =>
  chip.fields.find((field) => field.name === name)

/** Undefined if the chip has no such field. */
export function namedValue(chip: Chip, settings: Settings, name: string): number | undefined {
  const field = fieldNamed(chip, name)
  return field && fieldValue(field, settings)
}

export const isProgrammed = (chip: Chip, settings: Settings, name: string): boolean =>
  namedValue(chip, settings, name) === 0

export interface NamedSetting {
  name: string
  byte: FuseField['byte']
  title: string
  value: number
  meaning: string
}

export function describeSettings(chip: Chip, settings: Settings): NamedSetting[] {
  return chip.fields.map((field) => {
    const { name, byte, title, meanings } = field
    const value = fieldValue(field, settings)
    return { name, byte, title, value, meaning: meanings[value] ?? 'Reserved' }
  })
}

/** The clock that the processor gets, after the divider. Undefined for a reserved setting. */
export function clockOf(chip: Chip, settings: Settings): ClockSource | undefined {
  const source = chip.clocks[settings.low & 0x0f]
  if (!source?.hz || !isProgrammed(chip, settings, 'CKDIV8')) return source
  return { ...source, title: `${source.title}, divided by 8`, hz: source.hz / 8 }
}

/** The supply below which BODLEVEL's `level` holds the chip in reset. Undefined if off or reserved. */
export function brownOutVolts(chip: Chip, level: number): number | undefined {
  const volts = /[\d.]+/.exec(fieldNamed(chip, 'BODLEVEL')?.meanings[level] ?? '')?.[0]
  return volts === undefined ? undefined : Number(volts)
}

/** Where the chip starts after a reset, if that is in a boot section. */
export function bootloaderAddress(chip: Chip, settings: Settings): number | undefined {
  if (!chip.smallestBootBytes || !isProgrammed(chip, settings, 'BOOTRST')) return undefined
  return chip.flashBytes - (chip.smallestBootBytes << (3 - namedValue(chip, settings, 'BOOTSZ')!))
}

/** The low fuse for that clock, undivided, with a start-up that suits a slowly rising supply. */
export function clockFuse(chip: Chip, kind: ClockSource['kind'], hz: number): number {
  const fits = ([, source]: [string, ClockSource]): boolean =>
    source.kind === kind && (kind === 'crystal' ? source.hz! <= hz : source.hz === hz)
  const [best] = Object.entries(chip.clocks)
    .filter(fits)
    .sort(([a, first], [b, second]) => second.hz! - first.hz! || Number(b) - Number(a))
  if (!best) throw new Error(`The ${chip.title} has no ${kind} clock of ${formatHz(hz)}.`)
  // Setting 3 is reserved for the 8 MHz oscillator and for watch crystals.
  const startUp = kind === 'crystal' && hz > 32_768 ? 0x30 : 0x20
  return 0xc0 | startUp | Number(best[0])
}

export function formatHz(hz: number): string {
  const [unit, scale] = hz >= 1_000_000 ? ['MHz', 1_000_000] : ['kHz', 1000]
  return `${Number((hz / scale).toPrecision(5))} ${unit}`
}
