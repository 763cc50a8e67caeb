import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { UserError } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import type { Progress } from '@shared/tasks/api/firmware'

export interface Download {
  /** The file's name in messages, such as "the compiler". */
  title: string
  url: string
  /** The expected size, if known. The download stops when it is exceeded. */
  sizeBytes?: number
  /** Advice for the user if the download fails. */
  fix?: string
}

/** A download fails after this long without data. There is no limit on its total time. */
const STALL_TIMEOUT_MS = 30_000

/** The usual variables, or else npm's settings, which it hands to the scripts that it runs. */
function proxySettings(env: NodeJS.ProcessEnv) {
  const first = (...names: string[]) => names.map((name) => env[name]).find(Boolean) ?? ''
  const proxy = (...names: string[]) => first(...names).replace(/^(?!\w+:\/\/)(?=.)/, 'http://')
  return {
    httpProxy: proxy('http_proxy', 'HTTP_PROXY', 'npm_config_proxy'),
    httpsProxy: proxy('https_proxy', 'HTTPS_PROXY', 'npm_config_https_proxy'),
    noProxy: first('no_proxy', 'NO_PROXY', 'npm_config_noproxy'),
  }
}

/** `fetch` says only "fetch failed". The reason is its innermost cause. */
function innermostMessage(error: Error): string {
  const inner: unknown = error instanceof AggregateError ? error.errors[0] : error.cause
  return inner instanceof Error ? innermostMessage(inner) : error.message
}

/** Saves a file from the web, through the proxy that `env` names. */
export async function download(
  { title, url, sizeBytes, fix }: Download,
  path: string,
  env: NodeJS.ProcessEnv,
  { signal, report }: CallContext<Progress>,
): Promise<void> {
  // Node's own `fetch` ignores proxies.
  const { EnvHttpProxyAgent, fetch } = await import('undici')
  const stalled = new AbortController()
  const timer = setTimeout(
    () => stalled.abort(new Error('the server fell silent')),
    STALL_TIMEOUT_MS,
  )

  async function* withProgress(body: AsyncIterable<Uint8Array>, totalBytes: number) {
    const message = `Downloading ${title}${totalBytes ? ` (${Math.ceil(totalBytes / 1e6)} MB)` : ''}`
    let [received, percent] = [0, 0]
    report({ message, fraction: totalBytes ? 0 : undefined })
    for await (const chunk of body) {
      timer.refresh()
      received += chunk.length
      if (received > (sizeBytes ?? Infinity)) return
      const now = totalBytes && Math.min(100, Math.floor((100 * received) / totalBytes))
      if (now > percent) report({ message, fraction: (percent = now) / 100 })
      yield chunk
    }
  }

  let dispatcher: InstanceType<typeof EnvHttpProxyAgent> | undefined
  try {
    dispatcher = new EnvHttpProxyAgent(proxySettings(env))
    const { ok, status, body, headers } = await fetch(url, {
      dispatcher,
      signal: AbortSignal.any([signal, stalled.signal]),
    })
    if (!ok || !body) throw new Error(`the server answered ${status}`)
    const totalBytes = sizeBytes ?? Number(headers.get('content-length'))
    await pipeline(withProgress(body, totalBytes), createWriteStream(path), { signal })
  } catch (error) {
    signal.throwIfAborted()
    const { httpProxy, httpsProxy } = proxySettings(env)
    const proxyNote = httpProxy || httpsProxy ? ' (a proxy is set)' : ''
    const reason = innermostMessage(error as Error) + proxyNote
    const subject = title.replace(/^./, (letter) => letter.toUpperCase())
    throw new UserError(`${subject} could not be downloaded from ${url}: ${reason}.`, { fix })
  } finally {
    clearTimeout(timer)
    await dispatcher?.destroy()
  }
}
