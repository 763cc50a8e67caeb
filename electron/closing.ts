import type { BrowserWindow } from 'electron'
import type { CommandQueue } from './command-queue'
import { askAboutUnsaved, askToReload } from './dialogs'

/**
 * Asks before unsaved work is closed, and gives the function that closes without asking.
 * A page that has hung or crashed could not act on the answer: it may go, and its draft remains.
 */
export function guardClosing(
  window: BrowserWindow,
  commands: CommandQueue,
  unsavedTitle: () => string | undefined,
): () => void {
  let agreed = false
  let hung = false
  let asking = false

  window.on('unresponsive', () => (hung = true))
  window.on('responsive', () => (hung = false))
  window.on('close', async (event) => {
    const title = unsavedTitle()
    if (title === undefined || agreed || hung || !commands.isHeard) return
    event.preventDefault()
    if (asking) return
    asking = true
    const name = await askAboutUnsaved(window, title)
    asking = false
    if (name) commands.send({ name })
  })

  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return
    hung = false
    if (await askToReload(window)) window.webContents.reload()
    else window.close()
  })

  return () => {
    agreed = true
    window.close()
  }
}
