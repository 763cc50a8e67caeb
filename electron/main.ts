import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { app, dialog, nativeTheme, type BrowserWindow } from 'electron'
import { toFailure, UserError } from '@shared/base/errors'
import { CommandQueue } from './command-queue'
import { desktopShell } from './desktop-shell'
import { defaultEnvironment } from './host/environment'
import { createHost } from './host/host'
import { serveOverIpc } from './ipc'
import { APP_URL, registerAppScheme, serveRenderer } from './protocol'
import { delayQuitting, finishBeforeQuitting } from './quitting'
import { createWindow } from './window'

const environment = defaultEnvironment()
const commands = new CommandQueue()
let window: BrowserWindow | undefined

if (app.isPackaged) environment.templatesFolder = join(process.resourcesPath, 'firmware-templates')

/** Unless the application is packaged, its own folder comes first among the arguments. */
function designArgument(): string | undefined {
  const args = process.argv.slice(1).filter((word) => !word.startsWith('-'))
  const path = args[app.isPackaged ? 0 : 1]
  return path && resolve(path)
}

function openAndFocus(path?: string): void {
  if (path) commands.send({ name: 'open-path', path })
  if (!window || window.isDestroyed()) return
  if (window.isMinimized()) window.restore()
  window.focus()
}

/** Where the system restricts user namespaces, an AppImage's launcher adds this switch unasked. */
function requireSandbox(): void {
  if (!app.isPackaged || !process.argv.includes('--no-sandbox')) return
  const appImage =
    'This system does not let an AppImage use the sandbox: on Ubuntu 24.04 and later, AppArmor stops it. ' +
    'Install the .deb package instead, which brings its own AppArmor profile.'
  throw new UserError('Clockwright does not run without its sandbox.', {
    fix: process.env.APPIMAGE ? appImage : 'Start it without --no-sandbox.',
  })
}

async function start(): Promise<void> {
  await app.whenReady()
  requireSandbox()
  nativeTheme.themeSource = 'dark'
  serveRenderer()
  window = await createWindow(environment)
  const shell = await desktopShell(environment, window, commands)
  const host = createHost(environment, shell)
  serveOverIpc({ call: (...args) => finishBeforeQuitting(host.call(...args)) }, window.webContents)
  delayQuitting()
  await window.loadURL(APP_URL)
}

function exitWithError(error: unknown): void {
  // Closing the window while it loads is no failure.
  if (window?.isDestroyed()) return
  const { message, fix } = toFailure(error)
  dialog.showErrorBox('Clockwright could not start', [message, fix].filter(Boolean).join('\n\n'))
  app.exit(1)
}

const profileFolder = join(environment.dataFolder, 'electron')
mkdirSync(profileFolder, { recursive: true })
app.setPath('userData', profileFolder)
if (app.requestSingleInstanceLock({ path: designArgument() })) {
  registerAppScheme()
  openAndFocus(designArgument())
  app.on('second-instance', (_event, _argv, _folder, data) =>
    openAndFocus((data as { path?: string } | null)?.path),
  )
  app.on('open-file', (event, path) => {
    event.preventDefault()
    openAndFocus(path)
  })
  app.on('window-all-closed', () => app.quit())
  // Not awaited: the application becomes ready only once this module has finished.
  start().catch(exitWithError)
} else app.quit()
