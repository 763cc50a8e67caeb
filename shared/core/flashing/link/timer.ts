/** All waiting goes through this, so that tests can run hours of flashing in virtual time. */
export interface Timer {
  /** UTC, in milliseconds since 1970. */
  nowMs(): number
  /** Returns a function that calls it off. */
  after(delayMs: number, action: () => void): () => void
}

export const realTimer: Timer = {
  nowMs: () => Date.now(),
  after(delayMs, action) {
    const handle = setTimeout(action, delayMs)
    return () => clearTimeout(handle)
  },
}
