import type { Command } from 'commander'
import { fromBase64 } from '@shared/base/base64'
import { UserError } from '@shared/base/errors'
import { hexBytes } from '@shared/base/hex/image'
import {
  settingNamesOf,
  type ProgrammableChip,
  type SettingName,
} from '@shared/core/flashing/chips/chip'
import { describeSettings } from '@shared/core/flashing/chips/fuses'
import type { ChipChange, ChipReport } from '@shared/tasks/api/boards'
import { describeSizes, memoryText, settingsText } from '@shared/tasks/flashing/describe'
import { printNotes } from './connection'
import { printResult } from './output'

const heading = (chip: ProgrammableChip): string =>
  `${chip.title}, signature ${chip.signature}\n${describeSizes(chip)}`

const unreadableMessage = ({ route }: ChipReport): string =>
  `Fuses and lock bits are not readable through ${route.title}.`

function reportJson({ chip, route, settings, notes }: ChipReport) {
  const { title, signature, flashBytes, pageBytes, eepromBytes } = chip
  const named = settings && describeSettings(chip, settings)
  const sizes = { flashBytes, pageBytes, eepromBytes }
  return { chip: title, signature, ...sizes, route, settings: settings ?? null, named, notes }
}

function settingsSection(report: ChipReport, names: readonly SettingName[]): string {
  const { chip, settings } = report
  const present = settingNamesOf(chip).filter((name) => names.includes(name))
  return settings ? settingsText(chip, settings, present) : unreadableMessage(report)
}

function print(command: Command, report: ChipReport, text: string, extraJson = {}): void {
  printNotes(report.notes)
  printResult(command, { ...reportJson(report), ...extraJson }, text)
}

export function printChip(command: Command, report: ChipReport, names: readonly SettingName[]) {
  const routeLine = `Reached through ${report.route.title}`
  print(
    command,
    report,
    `${heading(report.chip)}\n${routeLine}\n\n${settingsSection(report, names)}`,
  )
}

export function printSettings(command: Command, report: ChipReport, names: readonly SettingName[]) {
  if (!report.settings) {
    throw new UserError(unreadableMessage(report), {
      fix: 'Use an ISP programmer.',
      code: 'no-fuses',
    })
  }
  print(command, report, settingsSection(report, names))
}

export function printEeprom(command: Command, report: ChipReport): void {
  if (report.eeprom === undefined) {
    const fix = report.settings ? undefined : 'Use an ISP programmer.'
    throw new UserError(report.notes.join(' '), { fix, code: 'no-eeprom' })
  }
  const bytes = fromBase64(report.eeprom)
  print(command, report, memoryText(bytes), { eeprom: hexBytes(bytes).replaceAll(' ', '') })
}

export function printEepromWritten(
  command: Command,
  report: ChipReport,
  edits: ChipChange['eeprom'] = [],
) {
  const bytes = edits.reduce((sum, edit) => sum + edit.bytes.length, 0)
  print(command, report, `Wrote and verified ${bytes} bytes of EEPROM.`, { bytes })
}

export function printBackup(command: Command, report: ChipReport, path: string): void {
  print(command, report, `Saved the ${report.chip.title} to ${path}`, { path })
}

export function printDescription(command: Command, chip: ProgrammableChip): void {
  const fuses = chip.factory
    ? `From the factory:\n${settingsText(chip, chip.factory)}`
    : `From avrdude.conf, which gives these bytes but no names for their bits: ${settingNamesOf(chip).join(', ')}.`
  printResult(command, chip, `${heading(chip)}\n\n${fuses}`)
}
