import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Command } from 'commander'
import open from 'open'
import { defaultEnvironment, packageFolder, rendererFolder } from '../host/environment'
import { createHost } from '../host/host'
import { browserShell } from '../host/shell'
import { serveWorkbench } from '../web/server'
import { electronBinary, fetchElectron, hasScreen } from './electron-binary'
import { printResult } from './output'

function giveWay(reason: string): false {
  console.error(`${reason}, so the workbench is served to your browser.`)
  return false
}

/** Resolves when the application ends. If it cannot run, says why in one line and gives false. */
export async function openOnDesktop(path?: string): Promise<boolean> {
  if (!hasScreen()) return giveWay('There is no screen for Electron')
  const binary = electronBinary() ?? (await fetchElectron())
  if (!binary) return giveWay("Electron's binary is not available")
  const child = spawn(binary, [packageFolder(), ...(path ? [path] : [])], {
    stdio: 'inherit',
    // An editor's terminal may set this, and it would turn Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  const [status, signal] = await once(child, 'exit').catch(() => [1])
  const wasEnded = status === 0 || ['SIGINT', 'SIGTERM', 'SIGKILL'].includes(signal)
  return wasEnded || giveWay('Electron could not run')
}

export async function openInBrowser(
  command: Command,
  path: string | undefined,
  options: { port?: number; open: boolean },
): Promise<void> {
  const host = createHost(defaultEnvironment(), browserShell(path))
  const { url, close } = await serveWorkbench(host, rendererFolder(), options.port)
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, close)
  printResult(command, { url }, url)
  if (process.stderr.isTTY) console.error('Ctrl-C stops Clockwright.')
  if (!options.open) return
  await open(url).catch(() => console.error('No browser could be started. Open that address.'))
}
