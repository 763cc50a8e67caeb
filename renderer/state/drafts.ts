import { useEventListener } from '@vueuse/core'
import { defineStore } from 'pinia'
import { watch } from 'vue'
import { designSchema } from '@shared/design/schema'
import type { Draft } from '@shared/tasks/api/files'
import { useDesignStore } from './design'
import { connected, host } from './host'
import { useMessageStore } from './messages'

const AUTOSAVE_DELAY_MS = 250
const SESSION_KEY = 'open-design'

type Session = Omit<Draft, 'keptAtMs'> & { unsaved: boolean }

/**
 * Autosaves unsaved work. The host's copy survives a crash; the window's own, written on
 * `pagehide`, survives a reload. A window holds a lock on its draft, so that no other window lists
 * it as orphaned.
 */
export const useDraftStore = defineStore('drafts', () => {
  const designs = useDesignStore()
  let id = ''
  let releaseLock = (): void => {}
  let timer: ReturnType<typeof setTimeout> | undefined
  let isAutosaved = false

  function lockDraft(draftId: string): void {
    releaseLock()
    id = draftId
    const released = new Promise<void>((resolve) => (releaseLock = resolve))
    void navigator.locks.request(id, () => released)
  }
  lockDraft(crypto.randomUUID())

  async function discard(): Promise<void> {
    clearTimeout(timer)
    timer = undefined
    if (!isAutosaved) return
    isAutosaved = false
    await host.call('drafts.discard', { id })
  }

  function autosave(): void {
    timer = undefined
    if (!connected.value) return
    isAutosaved = true
    host
      .call('drafts.keep', { id, design: designs.design, file: designs.file })
      .catch(useMessageStore().fail)
  }

  watch(
    () => designs.isOpen && [designs.design, designs.unsaved, connected.value],
    async (open) => {
      if (!open) return
      if (designs.unsaved) timer ??= setTimeout(autosave, AUTOSAVE_DELAY_MS)
      else await discard()
    },
  )

  useEventListener('pagehide', () => {
    if (!designs.isOpen) return
    const session: Session = {
      id,
      design: designs.design,
      file: designs.file,
      unsaved: designs.unsaved,
    }
    sessionStorage.setItem(SESSION_KEY, JSON.stringify(session))
  })

  /** What this window had open before it was reloaded. */
  function takeSession(): Session | undefined {
    const session = JSON.parse(sessionStorage.getItem(SESSION_KEY) ?? 'null') as Session | null
    sessionStorage.removeItem(SESSION_KEY)
    return session && designSchema.safeParse(session.design).success ? session : undefined
  }

  /** Drafts that no open window holds, newest first. */
  async function listOrphaned(): Promise<Draft[]> {
    const [drafts, { held = [] }] = await Promise.all([
      host.call('drafts.list', {}),
      navigator.locks.query(),
    ])
    return drafts.filter((draft) => !held.some(({ name }) => name === draft.id))
  }

  function restore(draft: Omit<Draft, 'keptAtMs'>): void {
    discard().catch(useMessageStore().fail)
    lockDraft(draft.id)
    isAutosaved = true
    designs.load(draft.design, draft.file, true)
  }

  return { discard, takeSession, listOrphaned, restore }
})
