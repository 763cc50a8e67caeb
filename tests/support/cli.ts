import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { packageFolder } from '../../electron/host/environment'

export const CLI = join(packageFolder(), 'dist', 'node', 'cli.js')

export interface Outcome {
  status: number | null
  stdout: string
  stderr: string
}

export type Sandbox = ReturnType<typeof createSandbox>

/**
 * A temporary home, data folder and working folder for the built command line.
 * `wrapper` is a command that runs it, to put it under some hardship. `node` is the Node to use.
 */
export function createSandbox(
  extraEnv: NodeJS.ProcessEnv = {},
  cli = CLI,
  wrapper: string[] = [],
  node = process.execPath,
) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'clockwright-')))
  const dataFolder = join(folder, '.data')
  const env = { ...process.env, HOME: folder, CLOCKWRIGHT_HOME: dataFolder, ...extraEnv }
  const stoppers: (() => Promise<unknown>)[] = []

  function start(...args: string[]) {
    const [program = '', ...rest] = [...wrapper, node, cli, ...args]
    const child = spawn(program, rest, { cwd: folder, env })
    const output = { stdout: '', stderr: '' }
    child.stdin.end()
    child.stdout.on('data', (chunk) => (output.stdout += chunk))
    child.stderr.on('data', (chunk) => (output.stderr += chunk))
    const ended = once(child, 'close').then(([status]): Outcome => ({ status, ...output }))
    function stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<Outcome> {
      child.kill(signal)
      return ended
    }
    stoppers.push(stop)
    return { child, ended, stop }
  }

  const run = (...args: string[]): Promise<Outcome> => start(...args).ended

  return {
    folder,
    dataFolder,
    env,
    path: (...parts: string[]): string => join(folder, ...parts),
    start,
    run,
    /** Runs with `--json`, and gives the parsed result of a command that must succeed. */
    async json(...args: string[]) {
      const { status, stdout, stderr } = await run(...args, '--json')
      if (status !== 0) throw new Error(`clockwright ${args.join(' ')} failed: ${stderr}`)
      return JSON.parse(stdout)
    },
    /** Starts a command that serves the workbench, and waits for its address. */
    async serve(...args: string[]) {
      const { child, ended, stop } = start(...args)
      const [url] = await Promise.race([
        once(createInterface(child.stdout), 'line'),
        ended.then(({ stderr }) => Promise.reject(new Error(`The host ended: ${stderr}`))),
      ])
      return { url: url as string, stop }
    },
    async remove(): Promise<void> {
      await Promise.all(stoppers.map((stop) => stop()))
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}
