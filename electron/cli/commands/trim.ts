import { Option, type Command } from 'commander'
import {
  describeTrim,
  formatTrimBytes,
  trimFor,
  type ObservedDrift,
} from '@shared/clocks/movement/trim'
import { trimChange, trimOfChip } from '@shared/tasks/flashing/movement-trim'
import { parseNonNegative } from '../arguments'
import {
  boardContext,
  connectionOf,
  addConnectionOptions,
  type ConnectionOptions,
} from '../connection'
import { printResult, type RegisterCommand } from '../output'

interface Options extends ConnectionOptions {
  gains?: number
  loses?: number
  days: number
}

function observationOf(command: Command): ObservedDrift {
  const { gains, loses, days } = command.opts<Options>()
  if (gains === undefined && loses === undefined) command.error('error: give --gains or --loses')
  if (days === 0) command.error('error: --days must be more than 0')
  return { gainSeconds: gains ?? -loses!, days }
}

export const register: RegisterCommand = (program, host) => {
  const command = program
    .command('trim')
    .description("work out a movement's trim; with --port, add it to the chip's")
    .addOption(new Option('--gains <seconds>', 'how far it ran ahead').argParser(parseNonNegative))
    .addOption(
      new Option('--loses <seconds>', 'or fell behind')
        .argParser(parseNonNegative)
        .conflicts('gains'),
    )
    .option('--days <days>', 'in how many days', parseNonNegative, 1)

  function printTrim(verb: string, trim: number, before?: number): void {
    const bytes = formatTrimBytes(trim)
    const earlier = before === undefined ? '' : ` Before: ${describeTrim(before)}.`
    const text = `${verb} ${bytes} to EEPROM 4-5: ${describeTrim(trim)}.${earlier}`
    printResult(command, { trim, bytes, before, written: before !== undefined }, text)
  }

  addConnectionOptions(command).action(async ({ port, via }: Options) => {
    const observation = observationOf(command)
    const untrimmed = trimFor(observation)
    if (!port && !via) return printTrim('For a chip with no trim, write', untrimmed)
    const connection = connectionOf(command)
    const report = await host.call('chip.read', { ...connection, eeprom: true }, boardContext())
    const before = trimOfChip(report)
    const trim = trimFor(observation, before)
    await host.call('chip.write', { ...connection, ...trimChange(report, trim) }, boardContext())
    printTrim('Wrote', trim, before)
  })
}
