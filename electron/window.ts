import { join } from 'node:path'
import { BrowserWindow, screen, type Rectangle, type WebContents } from 'electron'
import { z } from 'zod'
import { packageFolder, type Environment } from './host/environment'
import { remembered } from './host/files/stored-setting'
import { finishBeforeQuitting } from './quitting'

const FIRST_SIZE = { width: 1440, height: 900 }
/** The page's `--ground`, so that the window never flashes white. */
const GROUND = '#101114'
/** How much of the title bar must be on a screen for the window to be dragged. */
const GRIP_PX = 40

const placeSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).optional(),
  maximized: z.boolean(),
})

function isReachable({ x, y, width }: Rectangle): boolean {
  return screen
    .getAllDisplays()
    .some(
      ({ workArea: area }) =>
        Math.min(x + width, area.x + area.width) - Math.max(x, area.x) >= GRIP_PX &&
        y > area.y - GRIP_PX &&
        y < area.y + area.height - GRIP_PX,
    )
}

function firstSize(): Partial<Rectangle> {
  const { width, height } = screen.getPrimaryDisplay().workArea
  return { width: Math.min(width, FIRST_SIZE.width), height: Math.min(height, FIRST_SIZE.height) }
}

function confine(contents: WebContents): void {
  // Copy buttons need this one. It lets nothing be read.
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
  const setting = remembered(environment, 'window', placeSchema, { maximized: false })
  let place = await setting.read()
  const window = new BrowserWindow({
    ...(place.bounds && isReachable(place.bounds) ? place.bounds : firstSize()),
    minWidth: 1024,
    minHeight: 640,
    title: 'Clockwright',
    backgroundColor: GROUND,
    webPreferences: {
      preload: join(packageFolder(), 'dist', 'node', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (place.maximized) window.maximize()
  confine(window.webContents)
  window.on('close', () => {
    place = { bounds: window.getNormalBounds(), maximized: window.isMaximized() }
  })
  window.on('closed', () =>
    finishBeforeQuitting(setting.update(() => place).catch(() => undefined)),
  )
  return window
}
