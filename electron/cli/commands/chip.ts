import { resolve } from 'node:path'
import { InvalidArgumentError, type Command } from 'commander'
import { FUSE_NAMES, SETTING_NAMES, type SettingName } from '@shared/core/flashing/chips/chip'
import type { ChipChange } from '@shared/tasks/api/boards'
import { parseHexOutputPath } from '../arguments'
import { boardContext, connectionOf, addConnectionOptions } from '../connection'
import { flashAndPrint, addFlashOptions } from '../flashing'
import type { RegisterCommand } from '../output'

type Change = Pick<ChipChange, 'settings' | 'eeprom'>

/** Fuses are always written in hex, so 62 is 0x62. */
function parseByte(text: string): number {
  if (/^0b[01]{8}$/i.test(text)) return Number(text)
  if (/^(0x)?[\da-f]{1,2}$/i.test(text)) return parseInt(text, 16)
  throw new InvalidArgumentError('Give one byte in hex, such as 0xE2.')
}

function parseEdit(text: string, earlier: Change['eeprom'] = []): Change['eeprom'] {
  const [, address, data] = /^(0x[\da-f]{1,4}|\d{1,5})=((?:[\da-f]{2}[ ,]?)+)$/i.exec(text) ?? []
  if (!data) throw new InvalidArgumentError('Give an address and bytes in hex, such as 4=9004.')
  const bytes = data.match(/[\da-f]{2}/gi)!.map((byte) => parseInt(byte, 16))
  return [...earlier, { address: Number(address), bytes }]
}

const loadOutput = () => import('../chip-output')

export const register: RegisterCommand = (program, host) => {
  const chip = program.command('chip').description("a chip's signature, fuses, lock and EEPROM")
  const subcommand = (name: string, description: string) =>
    addConnectionOptions(chip.command(name).description(description))
  const read = (command: Command, eeprom = false) =>
    host.call('chip.read', { ...connectionOf(command), eeprom }, boardContext())
  const write = (command: Command, change: Change) =>
    host.call(
      'chip.write',
      { ...connectionOf(command), ...change, unsafe: command.opts().unsafe },
      boardContext(),
    )

  async function settings(
    command: Command,
    names: readonly SettingName[],
    given: Change['settings'],
  ) {
    const wanted = Object.entries(given ?? {}).filter(([, value]) => value !== undefined)
    const report = await (wanted.length > 0
      ? write(command, { settings: Object.fromEntries(wanted) })
      : read(command))
    const { printSettings } = await loadOutput()
    printSettings(command, report, names)
  }

  subcommand('info', 'the chip that is connected, with its fuses').action(
    async (_, command: Command) =>
      (await loadOutput()).printChip(command, await read(command), SETTING_NAMES),
  )
  subcommand('fuses', 'read the fuses, or write those that are given')
    .option('--low <byte>', 'in hex', parseByte)
    .option('--high <byte>', 'in hex', parseByte)
    .option('--extended <byte>', 'in hex', parseByte)
    .option('--unsafe', 'go ahead with fuses that may lock the programmer out')
    .action(({ low, high, extended }, command: Command) =>
      settings(command, FUSE_NAMES, { low, high, extended }),
    )
  subcommand('lock', 'read the lock bits, or set them')
    .option('--set <byte>', 'in hex; only erasing the chip undoes it', parseByte)
    .action(({ set }, command: Command) => settings(command, ['lock'], { lock: set }))
  subcommand('eeprom', 'show the EEPROM, or change some of it')
    .option('--write <address=bytes>', 'such as 4=9004; the rest stays as it is', parseEdit)
    .action(async ({ write: eeprom }: { write?: Change['eeprom'] }, command: Command) =>
      eeprom
        ? (await loadOutput()).printEepromWritten(command, await write(command, { eeprom }), eeprom)
        : (await loadOutput()).printEeprom(command, await read(command, true)),
    )
  subcommand('backup', 'save flash, EEPROM, fuses and lock to one HEX file')
    .argument('[file]', 'the file to write', parseHexOutputPath)
    .option('-o, --output <file>', 'the same', parseHexOutputPath)
    .action(async (file: string | undefined, options: { output?: string }, command: Command) => {
      const time = new Date().toISOString().slice(0, 19).replaceAll(':', '-')
      const path = resolve(file ?? options.output ?? `backup-${time}.hex`)
      const report = await host.call(
        'chip.backup',
        { ...connectionOf(command), path },
        boardContext(),
      )
      const { printBackup } = await loadOutput()
      printBackup(command, report, path)
    })
  addFlashOptions(chip.command('restore').description('write a backup back, with its fuses'))
    .argument('<file>')
    .action((file: string, _, command: Command) =>
      flashAndPrint(host, command, { path: resolve(file) }, { applyFuses: true, restore: true }),
    )
  chip
    .command('describe')
    .description("a chip's sizes and fuses")
    .argument('<chip...>', 'a name such as attiny85, or a signature such as 1E930B')
    .action(async (words: string[], _, command: Command) =>
      (await loadOutput()).printDescription(
        command,
        await host.call('chip.describe', { query: words.join(' ').slice(0, 40) }),
      ),
    )
}
