import type { Finding } from '@shared/core/flashing/advice'
import { examineCompiler } from '../compiler-doctor'
import {
  EXIT_PROBLEM,
  interruptSignal,
  printResult,
  progressPrinter,
  type RegisterCommand,
} from '../output'

const LABELS = { good: 'ok', info: 'note', warning: 'warning', error: 'error' }
const INDENT = ' '.repeat(9)

function describe({ tone, message, fix }: Finding): string {
  const text = [message, fix].filter(Boolean).join('\n').replaceAll('\n', `\n${INDENT}`)
  return LABELS[tone].padEnd(INDENT.length) + text
}

export const register: RegisterCommand = (program, host) => {
  const command = program.command('doctor').description('check the compiler, ports and permissions')
  command
    .option('--fix', 'install the compiler if there is none')
    .action(async (options: { fix?: boolean }) => {
      const context = { signal: interruptSignal(), report: progressPrinter() }
      const { ok, summary, fix, compiler } = await examineCompiler(host, options, context)
      const findings: Finding[] = [
        { topic: 'compiler', tone: ok ? 'good' : 'error', message: summary, fix },
        ...(await host.call('ports.examine', {})),
      ]
      const isOk = findings.every(({ tone }) => tone !== 'error')
      printResult(command, { ok: isOk, compiler, findings }, findings.map(describe).join('\n'))
      if (!isOk) process.exitCode = EXIT_PROBLEM
    })
}
