import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import type { Handlers } from '@shared/api/call'
import type { fileCalls } from '@shared/api/files'
import { parseDesign, serializeDesign } from '@shared/design/file'
import { decodeText } from '@shared/text/decode'

export function fileHandlers(): Partial<Handlers<typeof fileCalls>> {
  return {
    'design.open': async ({ path }) => ({
      path: resolve(path),
      revision: '',
      design: parseDesign(decodeText(await readFile(path))),
    }),
    'design.save': async ({ path, design }) => {
      await writeFileAtomic(path, serializeDesign(design))
      return { path: resolve(path), revision: '' }
    },
    'files.write': async ({ path, base64 }) => {
      await writeFileAtomic(path, Buffer.from(base64, 'base64'))
      return { path: resolve(path) }
    },
  }
}
