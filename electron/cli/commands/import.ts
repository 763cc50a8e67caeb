import { basename } from 'node:path'
import { fromBase64 } from '@shared/base/base64'
import { withFileName } from '@shared/base/errors'
import { decodeText } from '@shared/base/text/decode'
import { checkDesign } from '@shared/design/check'
import { IMPORTERS } from '@shared/tasks/exchange/list'
import { addFormatOptions } from '../formats'
import { describeProblems, printResult, type RegisterCommand } from '../output'

export const register: RegisterCommand = (program, host) => {
  const command = program.command('import').description('replace a part of a design from a file')
  const chosen = addFormatOptions(command, IMPORTERS)
  command
    .argument('<design>')
    .argument('<file>')
    .action(async (path: string, file: string) => {
      const { format, options } = chosen()
      const opened = await host.call('design.open', { path })
      const { base64 } = await host.call('files.read', { path: file })
      const { design, summary, notes, details } = await withFileName(basename(file), () =>
        format.read(opened.design, decodeText(fromBase64(base64)), options),
      )
      const problems = checkDesign(design)
      await host.call('design.save', { path, design, revision: opened.revision })
      printResult(
        command,
        { path: opened.path, kind: format.kind, summary, notes, problems, ...details },
        [`Imported ${summary}.`, ...notes, describeProblems(problems)].join('\n'),
      )
    })
}
