import { realpath } from 'node:fs/promises'
import { resolve } from 'node:path'
import { UserError } from '@shared/base/errors'
import { EXPORTERS } from '@shared/tasks/exchange/list'
import { writeExported } from '@shared/tasks/exchange/write'
import { addFormatOptions } from '../formats'
import { printResult, type RegisterCommand } from '../output'

async function checkNotDesignFile(output: string, designPath: string): Promise<void> {
  const target = await realpath(output).catch(() => undefined)
  if (target === undefined || target !== (await realpath(designPath))) return
  throw new UserError(`${output} is the design itself.`, { fix: 'Give -o another name.' })
}

export const register: RegisterCommand = (program, host) => {
  const command = program.command('export').description('write a part of a design to a file')
  const chosen = addFormatOptions(command, EXPORTERS)
  command
    .argument('<design>')
    .requiredOption('-o, --output <file>', 'the file or folder to write')
    .action(async (path: string, { output }: { output: string }) => {
      const { format, options } = chosen()
      const { design } = await host.call('design.open', { path })
      await checkNotDesignFile(output, path)
      const warnings: string[] = []
      const exported = await format.write(design, options, host, (text) => warnings.push(text))
      const files = await writeExported(host, output, exported)
      for (const warning of warnings) console.error(`warning: ${warning}`)
      printResult(
        command,
        { path: resolve(output), kind: format.kind, files, warnings },
        `Wrote ${output}`,
      )
    })
}
