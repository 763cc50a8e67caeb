import { spawn, type ChildProcess } from 'node:child_process'

export interface Outcome {
  succeeded: boolean
  /** Both streams, in the order in which they came, or why the tool did not start. */
  output: string
}

export interface RunOptions {
  cwd: string
  signal?: AbortSignal
  env?: NodeJS.ProcessEnv
  timeoutMs?: number
}

/** Runs a tool without a shell. When cancelled, it ends the tool and its children, then throws. */
export async function run(tool: string, args: string[], options: RunOptions): Promise<Outcome> {
  const { cwd, signal, env = process.env, timeoutMs = 120_000 } = options
  signal?.throwIfAborted()
  const hasGroups = process.platform !== 'win32'
  let child: ChildProcess
  try {
    child = spawn(tool, args, {
      cwd,
      env: { ...env, LC_ALL: 'C' },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: hasGroups,
      windowsHide: true,
    })
  } catch (error) {
    // Only the commonest failures come as an event. A program for another processor is thrown.
    return { succeeded: false, output: `${(error as Error).message}\n` }
  }
  const chunks: Buffer[] = []
  const note = (text: string) => chunks.push(Buffer.from(`${text}\n`))
  child.on('error', (error) => note(error.message))
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => chunks.push(data))

  function stop(): void {
    try {
      if (child.pid) process.kill(hasGroups ? -child.pid : child.pid, 'SIGKILL')
    } catch {
      // It had just ended by itself.
    }
  }
  const timer = setTimeout(() => {
    note(`${tool} did not finish within ${timeoutMs / 1000} s.`)
    stop()
  }, timeoutMs)
  signal?.addEventListener('abort', stop)
  const code = await new Promise((resolve) => child.on('close', resolve))
  clearTimeout(timer)
  signal?.removeEventListener('abort', stop)
  signal?.throwIfAborted()
  return { succeeded: code === 0, output: Buffer.concat(chunks).toString() }
}
