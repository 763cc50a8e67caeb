import { differingSettings, FUSE_NAMES, type ProgrammableChip, type ChipSettings } from './chip'
import { brownOutVolts, clockOf, formatHz, isProgrammed, valueOfField } from './fuses'

/** A danger may lock the programmer out, and is refused without an override. */
export interface Hazard {
  severity: 'danger' | 'warning'
  message: string
}

const danger = (message: string): Hazard => ({ severity: 'danger', message })
const warning = (message: string): Hazard => ({ severity: 'warning', message })

const HIGH_VOLTAGE = 'Only a high-voltage programmer could reach the chip again.'

/** Field values that are hazardous to set. */
const FIELD_HAZARDS: [name: string, value: number, hazard: Hazard][] = [
  ['RSTDISBL', 0, danger(`This disables the reset pin (RSTDISBL). ${HIGH_VOLTAGE}`)],
  ['SPIEN', 1, danger(`This disables programming over ISP (SPIEN). ${HIGH_VOLTAGE}`)],
  ['DWEN', 0, danger('This enables debugWIRE (DWEN), which stops ISP until a debugger ends it.')],
  ['WDTON', 0, warning('The watchdog will restart any program that does not serve it.')],
  ['BOOTRST', 0, warning('The chip will start in its boot section, which needs a bootloader.')],
  ['LB', 2, warning('Only erasing the whole chip undoes this lock.')],
  ['LB', 0, warning('The chip can then be neither read nor backed up. Only erasing undoes it.')],
]

function clockHazards(
  chip: ProgrammableChip,
  from: ChipSettings,
  to: ChipSettings,
  slowestHz: number,
): Hazard[] {
  const [before, clock] = [clockOf(chip, from), clockOf(chip, to)]
  if (((from.low ^ to.low) & 0x8f) === 0) return []
  if (!clock) return [danger('This clock source is reserved: the chip may never start again.')]
  if (clock.hz !== undefined && clock.hz < slowestHz) {
    const needs = `it needs a clock of at least ${formatHz(slowestHz)}`
    const reach = `this programmer could not reach the chip again: ${needs}`
    return [danger(`At ${formatHz(clock.hz)}, ${reach}.`)]
  }
  if (clock.kind === before?.kind || clock.kind === 'internal') return []
  return clock.kind === 'external'
    ? [danger('This selects an external clock. Without that signal, the chip cannot be reached.')]
    : [warning('The chip will neither run nor answer a programmer unless a crystal is fitted.')]
}

function brownOutHazards(chip: ProgrammableChip, from: ChipSettings, to: ChipSettings): Hazard[] {
  const level = valueOfField(chip, to, 'BODLEVEL')
  if (level === undefined || level === valueOfField(chip, from, 'BODLEVEL')) return []
  const meaning = chip.fields.find(({ name }) => name === 'BODLEVEL')!.meanings[level]
  if (!meaning) return [warning('This brown-out level is reserved.')]
  const volts = brownOutVolts(chip, level) ?? 0
  return volts > 3 ? [warning(`The chip will stay in reset below ${volts} V, so at 3.3 V.`)] : []
}

/**
 * The risks of a fuse change. `slowestHz` is the slowest chip clock that the programmer supports.
 */
export function findHazards(
  chip: ProgrammableChip,
  from: ChipSettings,
  to: ChipSettings,
  slowestHz: number,
): Hazard[] {
  if (chip.fields.length === 0) {
    const changed = differingSettings(chip, from, to)
    const unknown = `The ${chip.title}'s fuse bits are not known here, so they cannot be checked.`
    return FUSE_NAMES.some((name) => changed.includes(name)) ? [danger(unknown)] : []
  }
  const fields = FIELD_HAZARDS.filter(
    ([name, value]) =>
      valueOfField(chip, to, name) === value && valueOfField(chip, from, name) !== value,
  )
  return [
    ...fields.map(([, , hazard]) => hazard),
    ...clockHazards(chip, from, to, slowestHz),
    ...brownOutHazards(chip, from, to),
  ]
}

/** Whether a programmer that needs `slowestHz` gets an answer from a chip with these fuses. */
export function isReachable(
  chip: ProgrammableChip,
  settings: ChipSettings,
  slowestHz: number,
): boolean {
  const isIspDisabled = ['RSTDISBL', 'DWEN'].some((name) => isProgrammed(chip, settings, name))
  const hz = clockOf(chip, settings)?.hz ?? 0
  return !isIspDisabled && isProgrammed(chip, settings, 'SPIEN') && hz >= slowestHz
}
