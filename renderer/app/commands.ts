import { createEventHook, useEventListener } from '@vueuse/core'
import { watch, watchEffect } from 'vue'
import type { MenuCommand } from '@shared/tasks/api/shell'
import { useDesignStore } from '../state/design'
import { openPath, pickAndOpen, save, saveAs } from '../state/design-actions'
import { useDraftStore } from '../state/drafts'
import { useFileStore } from '../state/files'
import { connected, host } from '../state/host'
import { useMessageStore } from '../state/messages'
import { useWorkbenchStore } from '../state/workbench'
import { isTextField, stepTyping, useTypingHistory, type UndoDirection } from './typing-undo'

const flashRequested = createEventHook()

/** Called for the menu's Flash and its shortcut, for as long as the calling component lives. */
export const onFlashCommand = flashRequested.on

/** Uncommitted typing is undone first. From a dialog's text field, the design is never touched. */
function undoOrRedo(direction: UndoDirection): void {
  const field = document.activeElement
  if (isTextField(field) && (stepTyping(field, direction) || field.closest('[role=dialog]'))) return
  useDesignStore()[direction]()
}

async function close(): Promise<void> {
  // A draft that cannot be removed is no reason to keep the window open.
  await useDraftStore().discard().catch(useMessageStore().fail)
  await host.call('shell.close', {})
}

async function run(command: MenuCommand): Promise<unknown> {
  const designs = useDesignStore()
  if (command.name === 'open-path') return openPath(command.path)
  if (command.name === 'open') return pickAndOpen()
  if (command.name === 'undo' || command.name === 'redo') return undoOrRedo(command.name)
  if (!designs.isOpen) return
  const actions = {
    new: () => (useWorkbenchStore().inGallery = true),
    save,
    'save-as': saveAs,
    flash: () => flashRequested.trigger(),
    'save-and-close': async () => (await save()) && close(),
    'discard-and-close': close,
  }
  // Fields commit on `change`, which a keyboard shortcut does not fire.
  if (command.name.startsWith('save')) document.activeElement?.dispatchEvent(new Event('change'))
  return actions[command.name]()
}

const SHORTCUTS: Record<string, Exclude<MenuCommand['name'], 'open-path'>> = {
  o: 'open',
  s: 'save',
  'shift+s': 'save-as',
  z: 'undo',
  'shift+z': 'redo',
  y: 'redo',
  u: 'flash',
}

/** A layout with no Latin letters, such as the Russian one, has its shortcuts where QWERTY has them. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[^ -~]$/.test(key) ? code.replace('Key', '') : key).toLowerCase()

/** Connects the workbench to its shell: menu commands, shortcuts, the title and the close prompt. */
export function useShell(): void {
  const designs = useDesignStore()
  const files = useFileStore()
  const { fail } = useMessageStore()
  const perform = (command: MenuCommand): void => void run(command).catch(fail)

  watch(
    () => files.shell === 'desktop',
    async (desktop) => desktop && (await host.call('shell.commands', {}, { report: perform })),
  )

  useTypingHistory(undoOrRedo)

  // Shortcuts are handled here on the desktop too: its menu gets only the keys that the page leaves
  // unhandled, and Chromium would take Ctrl+Z first.
  // https://github.com/electron/electron/issues/7040
  useEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return
    const name = SHORTCUTS[(event.shiftKey ? 'shift+' : '') + letterOf(event)]
    if (!name) return
    event.preventDefault()
    perform({ name })
  })

  useEventListener('beforeunload', (event) => {
    if (files.shell === 'browser' && designs.unsaved) event.preventDefault()
  })

  watchEffect(() => {
    if (!designs.isOpen) return
    const { title, file, unsaved } = designs
    document.title = `${unsaved ? '• ' : ''}${title} – Clockwright`
    if (files.shell !== 'desktop' || !connected.value) return
    host.call('shell.document', { title, path: file?.path, unsaved }).catch(fail)
  })
}
