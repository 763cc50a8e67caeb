import { EventEmitter } from 'node:events'
import type { BrowserWindowConstructorOptions, MenuItemConstructorOptions } from 'electron'
import { vi } from 'vitest'

type Listener = (...args: unknown[]) => unknown

/** Emits an event that can be prevented, and tells whether it went through. */
export function attempt(emitter: EventEmitter, name: string, ...args: unknown[]): boolean {
  let prevented = false
  emitter.emit(name, { preventDefault: () => (prevented = true) }, ...args)
  return !prevented
}

export type StandIn = ReturnType<typeof createStandIn>

/** A recording stand-in for the `electron` module, with the order of events that Electron documents. */
export function createStandIn({ isPackaged = false, isFirstInstance = true } = {}) {
  const windows: BrowserWindow[] = []
  const state = { isReady: false, hasQuit: false, menu: [] as MenuItemConstructorOptions[] }
  const workArea = { x: 0, y: 0, width: 1920, height: 1080 }

  const app = Object.assign(new EventEmitter(), {
    isPackaged,
    whenReady: () => new Promise(setImmediate).then(() => void (state.isReady = true)),
    requestSingleInstanceLock: vi.fn(() => isFirstInstance),
    setPath: vi.fn(),
    addRecentDocument: vi.fn(),
    clearRecentDocuments: vi.fn(),
    exit: vi.fn(),
    quit(): void {
      const open = windows.find((window) => !window.isDestroyed())
      if (open) open.close()
      else if (attempt(app, 'will-quit')) state.hasQuit = true
    },
  })

  class BrowserWindow extends EventEmitter {
    bounds = { x: 100, y: 100, width: 1440, height: 900 }
    maximized = false
    destroyed = false
    webContents = Object.assign(new EventEmitter(), {
      send: vi.fn<Listener>(),
      reload: vi.fn(),
      setWindowOpenHandler: vi.fn<(handler: Listener) => void>(),
      session: {
        setPermissionRequestHandler: vi.fn<(handler: Listener) => void>(),
        setPermissionCheckHandler: vi.fn<(handler: Listener) => void>(),
      },
    })
    loadURL = vi.fn<(url: string) => Promise<void>>(async () => {})
    focus = vi.fn()
    setDocumentEdited = vi.fn()
    setRepresentedFilename = vi.fn()
    isMinimized = () => false
    isDestroyed = () => this.destroyed
    isMaximized = () => this.maximized
    maximize = () => (this.maximized = true)
    getNormalBounds = () => this.bounds

    constructor(readonly options: BrowserWindowConstructorOptions) {
      super()
      if (!state.isReady) throw new Error('A window was made before the application was ready.')
      windows.push(this)
    }

    close(): void {
      if (!attempt(this, 'close')) return
      this.destroyed = true
      this.webContents.emit('destroyed')
      this.emit('closed')
      app.emit('window-all-closed')
    }
  }

  return {
    windows,
    state,
    app,
    BrowserWindow,
    ipcMain: new EventEmitter(),
    nativeTheme: {},
    screen: { getAllDisplays: () => [{ workArea }], getPrimaryDisplay: () => ({ workArea }) },
    dialog: {
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
      showMessageBox: vi.fn(),
      showErrorBox: vi.fn(),
    },
    Menu: {
      buildFromTemplate: (template: MenuItemConstructorOptions[]) => template,
      setApplicationMenu: (menu: MenuItemConstructorOptions[]) => (state.menu = menu),
    },
    protocol: {
      registerSchemesAsPrivileged: vi.fn(() => {
        if (state.isReady) throw new Error('Schemes come before the application is ready.')
      }),
      handle: vi.fn<(scheme: string, handler: (request: Request) => Promise<Response>) => void>(),
    },
  }
}
