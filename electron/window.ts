import { join } from 'node:path'
import { BrowserWindow, screen, type Rectangle, type WebContents } from 'electron'
import { z } from 'zod'
import { packageFolder, type Environment } from './host/environment'
import { storedSetting } from './host/files/stored-setting'
import { finishBeforeQuitting } from './quitting'

const DEFAULT_SIZE = { width: 1440, height: 900 }
/** The page's `--ground`, so that the window never flashes white. */
const BACKGROUND_COLOR = '#101114'
/** How much of the title bar must be on a screen for the window to be dragged. */
const MIN_VISIBLE_PX = 40

const windowStateSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).optional(),
  maximized: z.boolean(),
})

function isOnScreen({ x, y, width }: Rectangle): boolean {
  return screen
    .getAllDisplays()
    .some(
      ({ workArea: area }) =>
        Math.min(x + width, area.x + area.width) - Math.max(x, area.x) >= MIN_VISIBLE_PX &&
        y > area.y - MIN_VISIBLE_PX &&
        y < area.y + area.height - MIN_VISIBLE_PX,
    )
}

function defaultSize(): Partial<Rectangle> {
  const { width, height } = screen.getPrimaryDisplay().workArea
  return {
    width: Math.min(width, DEFAULT_SIZE.width),
    height: Math.min(height, DEFAULT_SIZE.height),
  }
}

function lockDown(contents: WebContents): void {
  // Copy buttons need this permission. It does not allow reading the clipboard.
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write'
  contents.session.setPermissionRequestHandler((_, permission, answer) =>
    answer(isAllowed(permission)),
  )
  contents.session.setPermissionCheckHandler((_, permission) => isAllowed(permission))
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  contents.on('will-navigate', (event) => event.preventDefault())
}

/** Opens the window where it last was. */
export async function createWindow(environment: Environment): Promise<BrowserWindow> {
  const setting = storedSetting(environment, 'window', windowStateSchema, { maximized: false })
  let state = await setting.read()
  const window = new BrowserWindow({
    ...(state.bounds && isOnScreen(state.bounds) ? state.bounds : defaultSize()),
    minWidth: 1024,
    minHeight: 640,
    title: 'Clockwright',
    backgroundColor: BACKGROUND_COLOR,
    webPreferences: {
      preload: join(packageFolder(), 'dist', 'node', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (state.maximized) window.maximize()
  lockDown(window.webContents)
  window.on('close', () => {
    state = { bounds: window.getNormalBounds(), maximized: window.isMaximized() }
  })
  window.on('closed', () =>
    finishBeforeQuitting(setting.update(() => state).catch(() => undefined)),
  )
  return window
}
