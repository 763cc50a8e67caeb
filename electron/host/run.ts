import { spawn, type ChildProcess } from 'node:child_process'

export interface RunResult {
  succeeded: boolean
  /** stdout and stderr, interleaved, or the reason why the tool did not start. */
  output: string
}

export interface RunOptions {
  cwd: string
  signal?: AbortSignal
  env?: NodeJS.ProcessEnv
  timeoutMs?: number
}

/** Runs a tool without a shell. When cancelled, it ends the tool and its children, then throws. */
export async function run(tool: string, args: string[], options: RunOptions): Promise<RunResult> {
  const { cwd, signal, env = process.env, timeoutMs = 120_000 } = options
  signal?.throwIfAborted()
  const hasProcessGroups = process.platform !== 'win32'
  let child: ChildProcess
  try {
    child = spawn(tool, args, {
      cwd,
      env: { ...env, LC_ALL: 'C' },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: hasProcessGroups,
      windowsHide: true,
    })
  } catch (error) {
    // `spawn` emits only common failures as an event. It throws for a binary of another
    // architecture.
    return { succeeded: false, output: `${(error as Error).message}\n` }
  }
  const chunks: Buffer[] = []
  const appendLine = (text: string) => chunks.push(Buffer.from(`${text}\n`))
  child.on('error', (error) => appendLine(error.message))
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => chunks.push(data))

  function kill(): void {
    try {
      if (child.pid) process.kill(hasProcessGroups ? -child.pid : child.pid, 'SIGKILL')
    } catch {
      // The process had already exited.
    }
  }
  const timer = setTimeout(() => {
    appendLine(`${tool} did not finish within ${timeoutMs / 1000} s.`)
    kill()
  }, timeoutMs)
  signal?.addEventListener('abort', kill)
  const code = await new Promise((resolve) => child.on('close', resolve))
  clearTimeout(timer)
  signal?.removeEventListener('abort', kill)
  signal?.throwIfAborted()
  return { succeeded: code === 0, output: Buffer.concat(chunks).toString() }
}
