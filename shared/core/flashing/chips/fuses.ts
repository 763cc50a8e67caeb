/** Reads and changes fuse bytes by their fields. */
import type { ProgrammableChip, ClockSource, FuseField, ChipSettings } from './chip'

const shiftOf = ({ mask }: FuseField): number => Math.log2(mask & -mask)

export const fieldValue = (field: FuseField, settings: ChipSettings): number =>
  (settings[field.byte] & field.mask) >> shiftOf(field)

export function withField(settings: ChipSettings, field: FuseField, value: number): ChipSettings {
  const byte = (settings[field.byte] & ~field.mask) | (value << shiftOf(field))
  return { ...settings, [field.byte]: byte }
}

export const fieldNamed = (chip: ProgrammableChip, name: string): FuseField | undefined =>
  chip.fields.find((field) => field.name === name)

/** Undefined if the chip has no such field. */
export function valueOfField(
  chip: ProgrammableChip,
  settings: ChipSettings,
  name: string,
): number | undefined {
  const field = fieldNamed(chip, name)
  return field && fieldValue(field, settings)
}

export const isProgrammed = (
  chip: ProgrammableChip,
  settings: ChipSettings,
  name: string,
): boolean => valueOfField(chip, settings, name) === 0

export interface NamedSetting {
  name: string
  byte: FuseField['byte']
  title: string
  value: number
  meaning: string
}

export function describeSettings(chip: ProgrammableChip, settings: ChipSettings): NamedSetting[] {
  return chip.fields.map((field) => {
    const { name, byte, title, meanings } = field
    const value = fieldValue(field, settings)
    return { name, byte, title, value, meaning: meanings[value] ?? 'Reserved' }
  })
}

/** The clock that the processor gets, after the divider. Undefined for a reserved setting. */
export function clockOf(chip: ProgrammableChip, settings: ChipSettings): ClockSource | undefined {
  const source = chip.clocks[settings.low & 0x0f]
  if (!source?.hz || !isProgrammed(chip, settings, 'CKDIV8')) return source
  return { ...source, title: `${source.title}, divided by 8`, hz: source.hz / 8 }
}

/** The supply below which BODLEVEL's `level` holds the chip in reset. Undefined if off or reserved. */
export function brownOutVolts(chip: ProgrammableChip, level: number): number | undefined {
  const volts = /[\d.]+/.exec(fieldNamed(chip, 'BODLEVEL')?.meanings[level] ?? '')?.[0]
  return volts === undefined ? undefined : Number(volts)
}

/** The address of the boot section, if BOOTRST makes the chip start there. */
export function bootloaderAddress(
  chip: ProgrammableChip,
  settings: ChipSettings,
): number | undefined {
  if (!chip.smallestBootBytes || !isProgrammed(chip, settings, 'BOOTRST')) return undefined
  return chip.flashBytes - (chip.smallestBootBytes << (3 - valueOfField(chip, settings, 'BOOTSZ')!))
}

/** The low fuse for that clock, undivided, with a start-up that suits a slowly rising supply. */
export function clockFuse(chip: ProgrammableChip, kind: ClockSource['kind'], hz: number): number {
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
