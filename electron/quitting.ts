import { setTimeout as sleep } from 'node:timers/promises'
import { app } from 'electron'

/** Long enough for a programmer that is out of sync to recover and release its chip. */
const QUIT_TIMEOUT_MS = 15_000

const unfinished = new Set<Promise<unknown>>()

/** Delays quitting until `work` has settled. */
export function finishBeforeQuitting<Result>(work: Promise<Result>): Promise<Result> {
  const forget = (): void => void unfinished.delete(work)
  unfinished.add(work)
  work.then(forget, forget)
  return work
}

/** Closing the window cancels its calls, but a cancelled flash has yet to put the fuses back. */
export function delayQuitting(): void {
  app.once('will-quit', async (event) => {
    event.preventDefault()
    await Promise.race([
      Promise.allSettled(unfinished),
      sleep(QUIT_TIMEOUT_MS, null, { ref: false }),
    ])
    // Electron ignores a new request until it has seen that this one was prevented.
    setImmediate(() => app.quit())
  })
}
