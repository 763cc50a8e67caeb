import type { BrowserWindow } from 'electron'
import type { CommandQueue } from './command-queue'
import { askAboutUnsaved, askToReload } from './dialogs'

/**
 * Prompts before a window with unsaved work closes. Returns a function that closes it without a
 * prompt. A hung or crashed page could not act on the answer, so it closes at once; its draft
 * remains.
 */
export function guardClosing(
  window: BrowserWindow,
  commands: CommandQueue,
  unsavedTitle: () => string | undefined,
): () => void {
  let isConfirmed = false
  let isHung = false
  let isAsking = false

  window.on('unresponsive', () => (isHung = true))
  window.on('responsive', () => (isHung = false))
  window.on('close', async (event) => {
    const title = unsavedTitle()
    if (title === undefined || isConfirmed || isHung || !commands.hasListener) return
    event.preventDefault()
    if (isAsking) return
    isAsking = true
    const name = await askAboutUnsaved(window, title)
    isAsking = false
    if (name) commands.send({ name })
  })

  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return
    isHung = false
    if (await askToReload(window)) window.webContents.reload()
    else window.close()
  })

  return () => {
    isConfirmed = true
    window.close()
  }
}
