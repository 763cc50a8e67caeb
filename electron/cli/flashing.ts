import type { Command } from 'commander'
import { toFailure } from '@shared/base/errors'
import type { FlashResult, FlashRequest } from '@shared/tasks/api/boards'
import type { Host } from '@shared/tasks/api/contract'
import { boardContext, confirm, connectionOf, printNotes, addConnectionOptions } from './connection'
import { printResult } from './output'

type Options = Partial<
  Pick<
    FlashRequest,
    'unsafe' | 'eraseBootloader' | 'backup' | 'applyFuses' | 'forceTime' | 'restore' | 'check'
  >
>

export function addFlashOptions(command: Command): Command {
  return addConnectionOptions(command)
    .option('--no-backup', "over ISP, do not save the chip's old contents first")
    .option('--erase-bootloader', 'over ISP, go ahead although that erases a bootloader')
    .option('--unsafe', 'go ahead with fuses that may lock the programmer out')
}

export async function flashAndPrint(
  host: Host,
  command: Command,
  source: FlashRequest['source'],
  overrides: Options = {},
) {
  const { unsafe, eraseBootloader, backup, applyFuses, forceTime, check } = command.opts<Options>()
  const options = { unsafe, eraseBootloader, backup, applyFuses, forceTime, check, ...overrides }
  const request = { ...connectionOf(command), ...options, source }
  const context = boardContext()
  let flashed: FlashResult
  try {
    flashed = await host.call('board.flash', request, context)
  } catch (error) {
    const { code, message } = toFailure(error)
    if (code !== 'erases-bootloader' || !(await confirm(`${message} Erase it?`))) throw error
    flashed = await host.call('board.flash', { ...request, eraseBootloader: true }, context)
  }
  const { describeFlashed } = await import('@shared/tasks/flashing/describe')
  printNotes(flashed.notes)
  printResult(command, flashed, describeFlashed(flashed))
}
