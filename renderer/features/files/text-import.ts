import { useEventListener } from '@vueuse/core'
import { withFileName, UserError } from '@shared/base/errors'
import { decodeText } from '@shared/base/text/decode'
import { MAX_TABLE_CHARACTERS } from '@shared/base/text/lines'
import { useFileStore } from '../../state/files'
import { useMessageStore } from '../../state/messages'
import { splitPath } from '../../state/paths'

type TextHandler = (text: string) => unknown

interface FileKind {
  what: string
  /** With no extensions, any file can be chosen. */
  extensions: string[]
  maxBytes: number
}

const MAX_BYTES_PER_CHARACTER = 4

const TABLES: FileKind = {
  what: 'a table or a grid',
  extensions: ['.txt', '.csv', '.tsv'],
  maxBytes: MAX_TABLE_CHARACTERS * MAX_BYTES_PER_CHARACTER,
}

async function importFile(file: File, onText: TextHandler, kind: FileKind): Promise<void> {
  await withFileName(file.name, async () => {
    if (file.size > kind.maxBytes)
      throw new UserError(`This is too large for ${kind.what}.`, {
        fix: 'Check that it is the right file.',
      })
    await onText(decodeText(new Uint8Array(await file.arrayBuffer())))
  })
}

/**
 * Calls `onText` with any file that is dropped on the window, and any paste of several lines, for
 * as long as the calling component lives. Returns a function that opens a file dialog for it.
 */
export function useTextImport(
  onText: TextHandler,
  kind = TABLES,
): (title: string) => Promise<void> {
  const files = useFileStore()
  const { fail } = useMessageStore()

  useEventListener(document, 'dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
  })

  useEventListener(document, 'drop', (event) => {
    const file = event.dataTransfer?.files[0]
    if (!file) return
    event.preventDefault()
    importFile(file, onText, kind).catch(fail)
  })

  useEventListener(document, 'paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    const isInDialog = event.target instanceof Element && event.target.closest('[role=dialog]')
    if (isInDialog || !/[\r\n]/.test(text.trim())) return
    event.preventDefault()
    Promise.resolve(text).then(onText).catch(fail)
  })

  return async (title) => {
    const file = await files.pickAndRead(title, kind.extensions)
    if (file) await withFileName(splitPath(file.path).name, () => onText(decodeText(file.bytes)))
  }
}
