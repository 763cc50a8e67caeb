import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Command } from 'commander'
import open from 'open'
import { toFailure, UserError, type Failure } from '@shared/base/errors'
import { defaultEnvironment, packageFolder, rendererFolder } from '../host/environment'
import { createHost } from '../host/host'
import { browserShell } from '../host/shell'
import { serveWorkbench } from '../web/server'
import { electronBinary, fetchElectron, hasScreen } from './electron-binary'
import { explainSandboxFailure } from './electron-sandbox'
import { printResult, progressPrinter } from './output'

/** Enough of the end of Electron's stderr to hold the cause of a failed start. */
const STDERR_TAIL_CHARACTERS = 4000

function reportBrowserFallback({ message, fix }: Failure): false {
  console.error(`${message.replace(/\.$/, '')}, so the workbench is served to your browser.`)
  if (fix) console.error(fix)
  return false
}

async function runElectron(binary: string, path?: string): Promise<void> {
  const child = spawn(binary, [packageFolder(), ...(path ? [path] : [])], {
    stdio: ['inherit', 'inherit', 'pipe'],
    // An editor's terminal may set this, and it would turn Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  let output = ''
  child.stderr.on('data', (chunk) => {
    process.stderr.write(chunk)
    output = (output + chunk).slice(-STDERR_TAIL_CHARACTERS)
  })
  const [status, signal] = await once(child, 'close').catch((error: Error) => {
    throw new UserError(`Electron could not run: ${error.message}.`)
  })
  if (status === 0 || ['SIGINT', 'SIGTERM', 'SIGKILL'].includes(signal)) return
  const failure = await explainSandboxFailure(output, binary, defaultEnvironment().dataFolder)
  throw new UserError(failure?.message ?? 'Electron could not run.', failure)
}

/** Resolves when the application exits. If Electron cannot run, prints why and returns false. */
export async function openOnDesktop(path?: string): Promise<boolean> {
  if (!hasScreen()) return reportBrowserFallback({ message: 'There is no screen for Electron.' })
  try {
    const context = { signal: new AbortController().signal, report: progressPrinter() }
    await runElectron(electronBinary() ?? (await fetchElectron(context)), path)
    return true
  } catch (error) {
    return reportBrowserFallback(toFailure(error))
  }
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
