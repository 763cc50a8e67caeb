import { EventEmitter } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { runInNewContext } from 'node:vm'
import type { MenuItemConstructorOptions as Item } from 'electron'
import { expect, onTestFinished, vi } from 'vitest'
import { connectHost, type Channel } from '@shared/tasks/api/wire'
import { packageFolder } from '../../electron/host/environment'
import { dependencies } from '../../package.json'
import type { Sandbox } from './cli'
import { createStandIn, type StandIn } from './electron'
import { sandboxForTest } from './scratch'

export interface DesktopOptions {
  sandbox?: Sandbox
  args?: string[]
  platform?: NodeJS.Platform
  isFirstInstance?: boolean
  /** What electron-builder made: the extracted archive, and the folder of resources. */
  packaged?: { appFolder: string; resourcesPath: string }
}

/** Gives a package its run-time dependencies, and none of those for development. */
export function linkDependencies(folder: string): void {
  for (const name of Object.keys(dependencies)) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(packageFolder(), 'node_modules', name), link, 'junction')
  }
}

/** Node runs a module once, so each start needs a copy. */
function copyApp(sandbox: Sandbox): string {
  const folder = mkdtempSync(sandbox.path('.app-'))
  for (const name of ['package.json', 'LICENSE', 'dist/node'])
    cpSync(join(packageFolder(), name), join(folder, name), { recursive: true })
  for (const name of ['dist/renderer', 'firmware-templates'])
    symlinkSync(join(packageFolder(), name), join(folder, name), 'junction')
  linkDependencies(folder)
  return folder
}

export function changeProcess(changes: object): void {
  for (const [name, value] of Object.entries(changes)) {
    const before = Reflect.get(process, name)
    const set = (value: unknown) =>
      Object.defineProperty(process, name, { value, configurable: true })
    set(value)
    onTestFinished(() => void set(before))
  }
}

/** Runs the built main process, unchanged, with the stand-in as its `electron` package. */
export function runMain(options: DesktopOptions = {}): { electron: StandIn; sandbox: Sandbox } {
  const { sandbox = sandboxForTest(), args = [], platform = 'linux', packaged } = options
  const electron = createStandIn({ ...options, isPackaged: packaged !== undefined })
  const folder = packaged?.appFolder ?? copyApp(sandbox)
  mkdirSync(join(folder, 'node_modules/electron'))
  writeFileSync(
    join(folder, 'node_modules/electron/index.js'),
    Object.keys(electron)
      .map((name) => `exports.${name} = process.standIn.${name}`)
      .join('\n'),
  )
  changeProcess({
    standIn: electron,
    platform,
    argv: ['electron', ...(packaged ? [] : [folder]), ...args],
    env: sandbox.env,
    resourcesPath: packaged?.resourcesPath,
  })
  const require = createRequire(join(folder, 'package.json'))
  require(join(folder, require('./package.json').main))
  return { electron, sandbox }
}

const flatten = (items: Item[]): Item[] =>
  items.flatMap((item) => [item, ...flatten((item.submenu ?? []) as Item[])])

/** Starts the application, and gives a page's view of it through the built preload script. */
export async function startDesktop(options?: DesktopOptions) {
  const { electron, sandbox } = runMain(options)
  await vi.waitFor(() => expect(electron.windows[0]?.loadURL).toHaveBeenCalled(), 30_000)
  const window = electron.windows[0]!
  const url = window.loadURL.mock.calls[0]![0]
  const sender = { sender: window.webContents, senderFrame: { parent: null, url } }
  const ipcRenderer = Object.assign(new EventEmitter(), {
    send: vi.fn((name: string, text: string) => electron.ipcMain.emit(name, sender, text)),
  })
  window.webContents.send.mockImplementation((name, text) => {
    if (window.destroyed) throw new Error('Object has been destroyed')
    ipcRenderer.emit(name as string, { sender: ipcRenderer }, text)
  })
  const exposed: Record<string, Channel> = {}
  const contextBridge = { exposeInMainWorld: (name: string, api: Channel) => (exposed[name] = api) }
  runInNewContext(readFileSync(window.options.webPreferences!.preload!, 'utf8'), {
    require: (name: string) => ({ electron: { contextBridge, ipcRenderer } })[name],
  })
  const menuItems = (): Item[] => flatten(electron.state.menu)

  return {
    electron,
    sandbox,
    window,
    url,
    sender,
    ipcRenderer,
    exposed,
    /** One a test: two would use the same call numbers. */
    connect: () => connectHost(exposed.clockwright!),
    fetch: (address: string) => electron.protocol.handle.mock.calls[0]![1](new Request(address)),
    menuItems,
    /** Chooses the enabled menu item with this label or shortcut. */
    choose(name: string): void {
      const item = menuItems().find(({ label, accelerator }) => [label, accelerator].includes(name))
      if (!item || item.enabled === false) throw new Error(`The menu does not offer ${name}.`)
      ;(item.click as () => void)()
    },
  }
}
