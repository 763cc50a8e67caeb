import { app, type BrowserWindow } from 'electron'
import { guardClosing } from './closing'
import type { CommandQueue } from './command-queue'
import { pickFile } from './dialogs'
import type { Environment } from './host/environment'
import { recentFiles } from './host/files/recent'
import type { ShellHandlers } from './host/shell'
import { showMenu } from './menu'

type OpenDocument = Parameters<ShellHandlers['shell.document']>[0]

/** Gives the window its menu and its prompt on closing, and answers the calls that concern it. */
export async function desktopShell(
  environment: Environment,
  window: BrowserWindow,
  commands: CommandQueue,
): Promise<ShellHandlers> {
  const recent = recentFiles(environment)
  let document: OpenDocument | undefined
  const close = guardClosing(window, commands, () =>
    document?.unsaved ? document.title : undefined,
  )

  async function refreshMenu(): Promise<void> {
    showMenu({
      recentPaths: await recent.designs(),
      hasDesign: document !== undefined,
      send: (command) => commands.send(command),
      async clearRecent() {
        app.clearRecentDocuments()
        await recent.clear()
        await refreshMenu()
      },
    })
  }
  await refreshMenu()

  return {
    'shell.info': async () => ({
      kind: 'desktop',
      launchPath: commands.takePath() ?? document?.path,
    }),
    'shell.pick': async (pick) => pickFile(window, pick, await recent.folder()),
    'shell.commands': (_, context) => commands.subscribe(context),
    async 'shell.document'(next) {
      const isNewDocument = !document || document.path !== next.path
      document = next
      if (process.platform === 'darwin') {
        window.setDocumentEdited(next.unsaved)
        window.setRepresentedFilename(next.path ?? '')
      }
      if (isNewDocument && next.path) app.addRecentDocument(next.path)
      if (isNewDocument) await refreshMenu()
      return null
    },
    async 'shell.close'() {
      close()
      return null
    },
  }
}
