import { resolve } from 'node:path'
import type { Handlers } from '@shared/tasks/api/call'
import type { fileCalls } from '@shared/tasks/api/files'
import type { Environment } from '../environment'
import { createMutex } from '../mutex'
import { openDesign, saveDesign } from './designs'
import { readBytes, writeBytes, writeFolder } from './disk'
import { discardDraft, saveDraft, listDrafts } from './drafts'
import { listFolder } from './listing'
import { recentFiles } from './recent'

export function fileHandlers(environment: Environment): Handlers<typeof fileCalls> {
  const recent = recentFiles(environment)
  // Two windows must not both find a file unchanged, and a discard must not overtake a draft's
  // save.
  const saveMutex = createMutex()
  const draftMutex = createMutex()

  return {
    async 'design.open'({ path, remember }) {
      const file = await openDesign(resolve(path))
      if (remember) await recent.addDesign(file.path)
      return file
    },
    async 'design.save'({ path, design, revision, remember }) {
      const file = await saveMutex(() => saveDesign(resolve(path), design, revision))
      if (remember) await recent.addDesign(file.path)
      return file
    },
    async 'design.recent'() {
      const opened = await Promise.allSettled((await recent.designs()).map(openDesign))
      return opened.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
    },

    'drafts.keep': (draft) => draftMutex(() => saveDraft(environment, draft)).then(() => null),
    'drafts.list': () => draftMutex(() => listDrafts(environment)),
    'drafts.discard': ({ id }) => draftMutex(() => discardDraft(environment, id)).then(() => null),

    'files.list': async ({ path }) => listFolder(resolve(path ?? (await recent.folder()))),
    async 'files.read'({ path, remember }) {
      const bytes = await readBytes(resolve(path))
      if (remember) await recent.rememberFolderOf(resolve(path))
      return { base64: bytes.toString('base64') }
    },
    async 'files.write'({ path, base64, remember }) {
      await writeBytes(resolve(path), Buffer.from(base64, 'base64'))
      if (remember) await recent.rememberFolderOf(resolve(path))
      return { path: resolve(path) }
    },
    async 'files.writeFolder'({ path, files, keep, remember }) {
      const paths = await writeFolder(resolve(path), files, keep)
      if (remember) await recent.rememberFolderOf(resolve(path))
      return { paths }
    },
  }
}
