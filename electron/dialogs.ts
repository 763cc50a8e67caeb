import { existsSync } from 'node:fs'
import { basename, extname, resolve } from 'node:path'
import { dialog, type BrowserWindow, type FileFilter } from 'electron'
import type { FileDialogOptions } from '@shared/tasks/api/shell'

/** Native filters match only the last extension: `json`, not `clock.json`. */
function filtersFor(extensions: string[]): FileFilter[] {
  const endings = [...new Set(extensions.map((extension) => extname(`a${extension}`).slice(1)))]
  const wanted = { name: endings.join(', ').toUpperCase(), extensions: endings }
  return [...(endings.length > 0 ? [wanted] : []), { name: 'All files', extensions: ['*'] }]
}

async function confirmReplace(window: BrowserWindow, path: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Replace ${basename(path)}?`,
    detail: 'A file of that name is already in this folder.',
    buttons: ['Replace', 'Cancel'],
    defaultId: 1,
    cancelId: 1,
    noLink: true,
  })
  return response === 0
}

export async function pickFile(
  window: BrowserWindow,
  { mode, title, extensions, suggestion = '' }: FileDialogOptions,
  folder: string,
): Promise<string | null> {
  const options = {
    title,
    defaultPath: resolve(folder, suggestion),
    filters: filtersFor(extensions),
  }
  if (mode === 'open') {
    const { filePaths } = await dialog.showOpenDialog(window, {
      ...options,
      properties: ['openFile'],
    })
    return filePaths[0] ?? null
  }
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled) return null
  const isComplete = extensions.some((extension) => filePath.toLowerCase().endsWith(extension))
  if (isComplete || extensions.length === 0) return filePath
  // The dialog's overwrite prompt covered the name as typed, not the name with the extension.
  const completed = filePath + extensions[0]
  return !existsSync(completed) || (await confirmReplace(window, completed)) ? completed : null
}

export async function askAboutUnsaved(
  window: BrowserWindow,
  title: string,
): Promise<'save-and-close' | 'discard-and-close' | undefined> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Save ${title}?`,
    detail: 'It has changes that are not saved.',
    buttons: ['Save', "Don't save", 'Cancel'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  })
  return (['save-and-close', 'discard-and-close'] as const)[response]
}

export async function askToReload(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The workbench has stopped.',
    detail: 'Unsaved work is kept, and comes back when it starts again.',
    buttons: ['Start again', 'Quit'],
    cancelId: 1,
    noLink: true,
  })
  return response === 0
}
