/** Options and output shared by the commands that talk to a board. */
import { InvalidArgumentError, Option, type Command } from 'commander'
import { viaSchema, type Via } from '@shared/core/flashing/route'
import { TARGET_IDS } from '@shared/core/flashing/targets'
import type { BoardProgress, Connection } from '@shared/tasks/api/boards'
import type { CallContext } from '@shared/tasks/api/call'
import { interruptSignal, progressPrinter } from './output'

export type ConnectionOptions = Partial<Connection>

function parseVia(text: string): Via {
  const parsed = viaSchema.safeParse(text)
  if (parsed.success) return parsed.data
  throw new InvalidArgumentError('Give bootloader, arduino-isp, stk500v2 or avrdude:NAME.')
}

export function addConnectionOptions(command: Command): Command {
  return command
    .option('--port <port>', 'a serial port, or "simulated"')
    .addOption(new Option('--board <board>', 'the board that it is').choices(TARGET_IDS))
    .option('--via <way>', 'bootloader, arduino-isp, stk500v2 or avrdude:NAME', parseVia)
    .option('--chip <chip>', 'the chip that it must be, for one that is on none of the boards')
    .option('--wait-for-reset', "keep trying for 30 s, while you press the board's reset button")
}

/** Only avrdude's USB and GPIO programmers need no port. */
export function connectionOf(command: Command): Connection {
  const { board, via, chip, waitForReset = false, ...options } = command.opts<ConnectionOptions>()
  const port = options.port ?? (via?.startsWith('avrdude:') ? 'usb' : '')
  if (!port) command.error("error: required option '--port <port>' not specified")
  return { port, board, via, chip, waitForReset }
}

export function boardContext(): CallContext<BoardProgress> {
  const print = progressPrinter()
  // Exiting at once on SIGTERM would leave the chip held in reset.
  const terminated = new AbortController()
  process.once('SIGTERM', () => terminated.abort())
  return {
    signal: AbortSignal.any([interruptSignal(), terminated.signal]),
    report(progress) {
      print(progress)
      if (progress.log) console.error(`${process.stderr.isTTY ? '\x1b[K' : ''}${progress.log}`)
    },
  }
}

export function printNotes(notes: string[]): void {
  for (const note of notes) console.error(`Note: ${note}`)
}

/** Asks a yes-or-no question. Returns false if stdin is not a terminal. */
export async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false
  const { createInterface } = await import('node:readline/promises')
  const terminal = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await terminal.question(`${question} [y/N] `).catch(() => '')
  terminal.close()
  return /^y(es)?$/i.test(answer.trim())
}
