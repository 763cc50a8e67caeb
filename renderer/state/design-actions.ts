import { toFailure } from '@shared/base/errors'
import { DESIGN_EXTENSION } from '@shared/design/file'
import { loadStarter, withZone } from '@shared/design/starters'
import type { Draft } from '@shared/tasks/api/files'
import { useDesignStore } from './design'
import { useDraftStore } from './drafts'
import { useFileStore } from './files'
import { host } from './host'
import { useMessageStore } from './messages'
import { toFileStem } from './paths'

async function saveTo(path: string, revision?: string): Promise<boolean> {
  const designs = useDesignStore()
  const { design, generation } = designs
  const file = await host.call('design.save', { path, design, revision, remember: true })
  if (designs.generation === generation) designs.markSaved(design, file)
  return true
}

/** Gives false if the builder backs out. */
export async function saveAs(): Promise<boolean> {
  const { file, design } = useDesignStore()
  const path = await useFileStore().pick({
    mode: 'save',
    title: 'Save the design',
    extensions: [DESIGN_EXTENSION, '.json'],
    suggestion: file?.path ?? toFileStem(design.name) + DESIGN_EXTENSION,
  })
  return path !== null && saveTo(path)
}

export async function save(): Promise<boolean> {
  const { file, title } = useDesignStore()
  if (!file) return saveAs()
  try {
    return await saveTo(file.path, file.revision)
  } catch (error) {
    if (toFailure(error).code !== 'changed-on-disk') throw error
  }
  const answer = await useMessageStore().ask({
    title: `${title} has changed`,
    message: 'Another program or window has saved this file since you opened it.',
    answers: [
      { value: 'overwrite', label: 'Overwrite it', danger: true },
      { value: 'copy', label: 'Save as…' },
    ],
  })
  if (!answer) return false
  return answer === 'copy' ? saveAs() : saveTo(file.path)
}

/** Offers to save unsaved changes. True if the open design may be replaced. */
async function confirmLeave(): Promise<boolean> {
  const designs = useDesignStore()
  if (!designs.unsaved) return true
  const answer = await useMessageStore().ask({
    title: `Save ${designs.title}?`,
    message: 'It has changes that are not saved.',
    answers: [
      { value: 'discard', label: "Don't save", danger: true },
      { value: 'save', label: 'Save' },
    ],
  })
  return answer === 'save' ? save() : answer === 'discard'
}

export async function openStarter(id: string): Promise<void> {
  const starter = await loadStarter(id)
  if (await confirmLeave()) useDesignStore().load(withZone(starter))
}

export async function restoreDraft(draft: Draft): Promise<void> {
  if (!(await confirmLeave())) return
  useDraftStore().restore(draft)
  useMessageStore().notify('info', 'Your unsaved work is back.')
}

export async function openPath(path: string): Promise<void> {
  // The file is read first, so that a bad one leaves the open work as it is.
  const { path: found } = await host.call('design.open', { path })
  if (!(await confirmLeave())) return
  const { design, ...file } = await host.call('design.open', { path: found, remember: true })
  const draft = (await useDraftStore().listOrphaned()).find(
    (orphan) => orphan.file?.path === file.path,
  )
  useDesignStore().load(design, file)
  if (!draft) return
  const restore = await useMessageStore().ask({
    title: 'Restore unsaved changes?',
    message: `This design was being edited on ${new Date(draft.keptAtMs).toLocaleString()}, and those changes were never saved.`,
    answers: [{ value: 'restore', label: 'Restore them' }],
  })
  if (restore) await restoreDraft(draft)
}

export async function pickAndOpen(): Promise<void> {
  const path = await useFileStore().pick({
    mode: 'open',
    title: 'Open a design',
    extensions: ['.json'],
  })
  if (path) await openPath(path)
}

/** What a window starts with: its work before a reload, the design asked for, or work from a crash. */
export async function resume(launchPath?: string): Promise<void> {
  const drafts = useDraftStore()
  const session = drafts.takeSession()
  if (session?.unsaved) return drafts.restore(session)
  if (session && !session.file) return useDesignStore().load(session.design)
  const path = session?.file?.path ?? launchPath
  if (path) return openPath(path)
  const [newest] = await drafts.listOrphaned()
  if (newest) await restoreDraft(newest)
}
