import { basename } from 'node:path'
import { fromBase64, toBase64 } from '@shared/base/base64'
import { withFileName } from '@shared/base/errors'
import { isError } from '@shared/base/problems'
import { decodeText } from '@shared/base/text/decode'
import { programOf } from '@shared/core/emulator/program'
import { describeFailure, describeTally, type Tally } from '@shared/core/proof/result'
import { checkDesign } from '@shared/design/check'
import { proofRecord } from '@shared/tasks/api/firmware'
import {
  describeProblems,
  EXIT_PROBLEM,
  interruptSignal,
  printResult,
  progressPrinter,
  type RegisterCommand,
} from '../output'

interface Options {
  hex?: string
  cases?: boolean
  install: boolean
}

const describeCases = ({ cases = [] }: Tally): string[] =>
  cases.map(({ label, isProven }) => `  ${isProven ? 'proven' : 'NOT proven'}: ${label}`)

export const register: RegisterCommand = (program, host) => {
  const command = program
    .command('prove')
    .description('run the firmware through a day and all its uses, against the design')
  command
    .argument('<design>')
    .option('--hex <file>', 'prove this HEX file, rather than a fresh build')
    .option('--cases', 'name each case that was tried')
    .option('--no-install', 'fail if there is no compiler, rather than install one')
    .action(async (path: string, { hex, cases, install }: Options) => {
      const { design } = await host.call('design.open', { path })
      // Firmware can agree perfectly with a design that is itself wrong.
      const errors = checkDesign(design).filter(isError)
      if (errors.length > 0) console.error(describeProblems(errors))
      const [signal, report] = [interruptSignal(), progressPrinter()]
      const firmware = hex
        ? await readProgram(hex)
        : programOf(await host.call('firmware.build', { design, install }, { signal, report }))
      const { prove } = await import('@shared/tasks/proof/prove')
      const { drawMismatch } = await import('@shared/tasks/proof/draw-mismatch')
      const message = 'Running the firmware'
      const result = await prove(design, firmware, {
        signal,
        report: (fraction) => report({ message, fraction }),
      })
      report({ message, fraction: 1 })
      const record = proofRecord(design, toBase64(firmware.flash), result)
      if (!hex) await host.call('firmware.recordProof', record)
      const { tallies, failure, deepestStackBytes } = result
      const lines = [
        ...tallies.flatMap((tally) => [
          describeTally(tally),
          ...(cases ? describeCases(tally) : []),
        ]),
        `Deepest stack: ${deepestStackBytes} bytes`,
        ...(failure ? ['', describeFailure(failure)] : []),
        ...(failure?.faces ? ['', drawMismatch(design, failure.faces)] : []),
      ]
      const faces = failure?.faces && {
        design: [...failure.faces.design],
        firmware: [...failure.faces.firmware],
      }
      const { proven, total } = tallies[0]!
      const json = {
        ok: !failure,
        proven,
        total,
        ...result,
        failure: failure && { ...failure, faces },
      }
      printResult(command, json, lines.join('\n'))
      if (failure) process.exitCode = EXIT_PROBLEM
    })

  async function readProgram(path: string) {
    const { base64 } = await host.call('files.read', { path })
    const { programOfHex } = await import('../../host/hex/program')
    return withFileName(basename(path), () => programOfHex(decodeText(fromBase64(base64))))
  }
}
