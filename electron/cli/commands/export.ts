import { mkdir, realpath } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { toBase64 } from '@shared/api/base64'
import type { Host } from '@shared/api/contract'
import { UserError } from '@shared/errors'
import type { Exported, FileContent } from '@shared/exchange/format'
import { EXPORTERS } from '@shared/exchange/list'
import { explained } from '../../host/files/errors'
import { offerFormats } from '../formats'
import { printResult, type Register } from '../output'

async function refuseOwnDesign(output: string, designPath: string): Promise<void> {
  const target = await realpath(output).catch(() => undefined)
  if (target === undefined || target !== (await realpath(designPath))) return
  throw new UserError(`${output} is the design itself.`, { fix: 'Give -o another name.' })
}

/** Gives the paths of the files that it wrote. */
async function writeExported(host: Host, output: string, exported: Exported): Promise<string[]> {
  const write = async (path: string, content: FileContent): Promise<string> =>
    (await host.call('files.write', { path, base64: toBase64(content) })).path
  if (typeof exported === 'string' || exported instanceof Uint8Array)
    return [await write(output, exported)]
  const written: string[] = []
  for (const [name, content] of Object.entries(exported.files)) {
    const path = join(output, name)
    await explained('write', path, () => mkdir(dirname(path), { recursive: true }))
    written.push(await write(path, content))
  }
  return written
}

export const register: Register = (program, host) => {
  const command = program.command('export').description('write a part of a design to a file')
  const chosen = offerFormats(command, EXPORTERS)
  command
    .argument('<design>')
    .requiredOption('-o, --output <file>', 'the file or folder to write')
    .action(async (path: string, { output }: { output: string }) => {
      const { format, options } = chosen()
      const { design } = await host.call('design.open', { path })
      await refuseOwnDesign(output, path)
      const files = await writeExported(host, output, await format.write(design, options, host))
      printResult(command, { path: resolve(output), kind: format.kind, files }, `Wrote ${output}`)
    })
}
