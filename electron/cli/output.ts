import type { Command } from 'commander'
import type { Failure } from '@shared/base/errors'
import type { Problem } from '@shared/base/problems'
import type { Host } from '@shared/tasks/api/contract'
import type { Progress } from '@shared/tasks/api/firmware'

export const EXIT_PROBLEM = 1
export const EXIT_USAGE = 2

/** What each file in `commands/` exports as `register`. Heavy code is imported inside the action. */
export type RegisterCommand = (program: Command, host: Host) => void

const wantsJson = (command: Command): boolean => command.optsWithGlobals().json === true

/** A command's one result: `json` under `--json`, and else `text`. */
export function printResult(command: Command, json: unknown, text: string): void {
  if (wantsJson(command)) console.log(JSON.stringify(json))
  else if (text) console.log(text)
}

export function printFailure(command: Command, failure: Failure): void {
  const { message, fix, code, detail, isDetailVerbose } = failure
  const hidesDetail = isDetailVerbose && !process.argv.includes('--verbose')
  console.error([`clockwright: ${message}`, fix, !hidesDetail && detail].filter(Boolean).join('\n'))
  printResult(command, { error: { message, fix, code } }, '')
}

export function describeProblems(problems: Problem[]): string {
  if (problems.length === 0) return 'No problems.'
  return problems
    .map(({ severity, message, fix }) => `${severity}: ${message}\n  ${fix}`)
    .join('\n')
}

const BAR_WIDTH = 24

/** Writes each step once to stderr, and on a terminal a bar beneath it. */
export function progressPrinter(): (progress: Progress) => void {
  let lastMessage = ''
  return ({ message, fraction }) => {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
    if (message !== lastMessage) console.error(message)
    lastMessage = message
    if (!process.stderr.isTTY || fraction === undefined || fraction >= 1) return
    const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')
    process.stderr.write(`${bar} ${Math.round(fraction * 100)} %\r`)
  }
}

/** Aborts on the first Ctrl-C, so that work can end cleanly. A second one ends the process. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController()
  process.once('SIGINT', () => controller.abort())
  return controller.signal
}
