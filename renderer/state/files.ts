import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { fromBase64, toBase64 } from '@shared/base/base64'
import type { FileDialogOptions, ShellInfo } from '@shared/tasks/api/shell'
import { host } from './host'
import { useMessageStore } from './messages'

/** Choosing, reading and writing files on the host's computer. */
export const useFileStore = defineStore('files', () => {
  const shell = ref<ShellInfo['kind']>('browser')
  /** What the in-page dialog is asking for. The desktop has dialogs of its own. */
  const request = shallowRef<FileDialogOptions & { settle(path: string | null): void }>()

  function pick(wanted: FileDialogOptions): Promise<string | null> {
    if (shell.value === 'desktop') return host.call('shell.pick', wanted)
    request.value?.settle(null)
    return new Promise((resolve) => {
      function settle(path: string | null): void {
        request.value = undefined
        resolve(path)
      }
      request.value = { ...wanted, settle }
    })
  }

  /** Asks for a file and reads it. With no extensions, any file can be chosen. */
  async function pickAndRead(
    title: string,
    extensions: string[],
  ): Promise<{ path: string; bytes: Uint8Array } | undefined> {
    const path = await pick({ mode: 'open', title, extensions })
    if (!path) return undefined
    const { base64 } = await host.call('files.read', { path, remember: true })
    return { path, bytes: fromBase64(base64) }
  }

  /** Asks where to put a file such as `curve.csv`, and writes it. */
  async function pickAndWrite(
    title: string,
    suggestion: string,
    content: string | Uint8Array,
  ): Promise<void> {
    const extensions = [suggestion.slice(suggestion.lastIndexOf('.'))]
    const path = await pick({ mode: 'save', title, extensions, suggestion })
    if (!path) return
    const written = await host.call('files.write', {
      path,
      base64: toBase64(content),
      remember: true,
    })
    useMessageStore().notify('good', `Wrote ${written.path}`)
  }

  return { shell, request, pick, pickAndRead, pickAndWrite }
})
