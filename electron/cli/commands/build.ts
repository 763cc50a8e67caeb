import { toBase64 } from '@shared/base/base64'
import { checkDesign } from '@shared/design/check'
import type { Firmware } from '@shared/tasks/api/firmware'
import { parseHexOutputPath } from '../arguments'
import {
  describeProblems,
  interruptSignal,
  printResult,
  progressPrinter,
  type RegisterCommand,
} from '../output'

interface Options {
  output: string
  install: boolean
  verbose?: boolean
}

function describeMemoryUse(usage: Omit<Firmware, 'hex' | 'image' | 'log'>): string {
  const share = (bytes: number, limit: number) =>
    `${bytes} of ${limit} bytes (${Math.round((100 * bytes) / limit)} %)`
  return [
    `Flash  ${share(usage.flashBytes, usage.flashLimitBytes)}`,
    `RAM    ${share(usage.ramBytes + usage.stackBytes, usage.ramLimitBytes)}, with ${usage.stackBytes} for the stack at its deepest`,
  ].join('\n')
}

export const register: RegisterCommand = (program, host) => {
  const command = program.command('build').description("compile a design's firmware")
  command
    .argument('<design>')
    .requiredOption('-o, --output <file>', 'the Intel HEX file to write', parseHexOutputPath)
    .option('--no-install', 'fail if there is no compiler, rather than install one')
    .option('--verbose', "print the compiler's command and what it said")
    .action(async (path: string, { output, install, verbose }: Options) => {
      const { design } = await host.call('design.open', { path })
      const context = { signal: interruptSignal(), report: progressPrinter() }
      const firmware = await host.call('firmware.build', { design, install }, context)
      const problems = checkDesign(design)
      if (problems.length > 0) console.error(describeProblems(problems))
      if (verbose) console.error(firmware.log.trimEnd())
      const file = await host.call('files.write', { path: output, base64: toBase64(firmware.hex) })
      const result = { ...file, board: design.board, ...firmware, hex: undefined, image: undefined }
      printResult(
        command,
        { ...result, problems },
        `Wrote ${output}\n${describeMemoryUse(firmware)}`,
      )
    })
}
