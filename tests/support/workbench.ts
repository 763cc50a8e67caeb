import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { _electron, chromium, type Browser, type Page } from 'playwright-core'
import { electronBinary, hasScreen } from '../../electron/cli/electron-binary'
import { packageFolder } from '../../electron/host/environment'
import { createSandbox, type Sandbox } from './cli'

const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']
export const ACTION_TIMEOUT_MS = 60_000

export interface WorkbenchOptions {
  /** Starts with a design made from this starter, saved as `clock.clock.json`. */
  starter?: string
  /** Starts with this design file. */
  design?: string
  /** One that is given stays when the workbench closes. */
  sandbox?: Sandbox
  env?: NodeJS.ProcessEnv
  viewport?: { width: number; height: number }
  /** For a spec about the browser mode itself. Otherwise Electron is used, if it can run. */
  browserOnly?: boolean
  webgl?: boolean
}

interface Shell {
  page: Page
  /** Runs `trigger`, and answers the file dialog that it opens. */
  chooseFile(path: string, trigger: () => Promise<unknown>): Promise<void>
  /** A shortcut such as `S` or `Shift+Z`, with Ctrl or Cmd. On the desktop it is the menu's. */
  shortcut(keys: string): Promise<void>
  /** The host's process, in the browser mode. */
  server?: Awaited<ReturnType<Sandbox['serve']>>
  close(): Promise<void>
}

export type Workbench = Awaited<ReturnType<typeof openWorkbench>>

function findChromium(): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    )
    .find(existsSync)
}

export function launchChromium(args = SOFTWARE_WEBGL): Promise<Browser> {
  const executablePath = findChromium()
  return chromium.launch({ ...(executablePath ? { executablePath } : { channel: 'chrome' }), args })
}

/** With `REQUIRE_ELECTRON` set, a run that would fall back on Chromium fails instead. */
function usesElectron(): boolean {
  const canRun = hasScreen() && electronBinary() !== undefined
  if (process.env.REQUIRE_ELECTRON && !canRun)
    throw new Error('Electron has no binary or no screen.')
  return canRun
}

async function inChromium(sandbox: Sandbox, files: string[], flags: string[]): Promise<Shell> {
  const [server, browser] = await Promise.all([
    sandbox.serve(...files, '--browser', '--port', '0', '--no-open'),
    launchChromium(flags),
  ])
  const page = await (await browser.newContext()).newPage()
  return {
    page,
    server,
    async chooseFile(path, trigger) {
      await trigger()
      await page.getByLabel('File name').fill(path)
      await page.getByLabel('File name').press('Enter')
    },
    shortcut: (keys) => page.keyboard.press(`ControlOrMeta+${keys}`),
    async close() {
      await browser.close()
      await server.stop()
    },
  }
}

async function inElectron(sandbox: Sandbox, files: string[], flags: string[]): Promise<Shell> {
  const app = await _electron.launch({
    executablePath: electronBinary(),
    args: [...flags, packageFolder(), ...files],
    cwd: sandbox.folder,
    env: sandbox.env as Record<string, string>,
  })
  return {
    page: await app.firstWindow(),
    async chooseFile(path, trigger) {
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] })
        dialog.showSaveDialog = async () => ({ canceled: false, filePath })
      }, path)
      await trigger()
    },
    shortcut: (keys) =>
      app.evaluate(({ Menu }, accelerator) => {
        const items = Menu.getApplicationMenu()!.items.flatMap((menu) => menu.submenu?.items ?? [])
        items.find((item) => item.accelerator?.toLowerCase() === accelerator)!.click()
      }, `CmdOrCtrl+${keys}`.toLowerCase()),
    async close() {
      // Without its listeners, the window closes with no unsaved-changes prompt.
      await app.evaluate(({ BrowserWindow }) => {
        for (const window of BrowserWindow.getAllWindows()) window.removeAllListeners('close')
      })
      await app.close()
    },
  }
}

/** Starts what is in `dist/`. `errors` collects the console's errors and uncaught exceptions. */
export async function openWorkbench(options: WorkbenchOptions = {}) {
  const { starter, viewport = { width: 1280, height: 720 }, webgl = true } = options
  const sandbox = options.sandbox ?? createSandbox(options.env)
  const design = starter ? sandbox.path('clock.clock.json') : options.design
  if (starter) await sandbox.json('new', starter, design!)

  const launch = !options.browserOnly && usesElectron() ? inElectron : inChromium
  const flags = webgl ? SOFTWARE_WEBGL : ['--disable-3d-apis']
  const shell = await launch(sandbox, design ? [design] : [], flags)
  const { page, server } = shell
  const errors: string[] = []
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
  page.context().setDefaultTimeout(ACTION_TIMEOUT_MS)
  await page.setViewportSize(viewport)
  if (server) await page.goto(server.url)

  return {
    ...shell,
    sandbox,
    design,
    errors,
    async close(): Promise<void> {
      await shell.close()
      if (!options.sandbox) await sandbox.remove()
    },
  }
}
