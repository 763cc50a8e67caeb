/** All waiting goes through this, so that tests can run hours of flashing in virtual time. */
export interface LinkTimer {
  /** UTC, in milliseconds since 1970. */
  nowMs(): number
  /** Schedules `action`, and returns a function that cancels it. */
  after(delayMs: number, action: () => void): () => void
}

export const realTimer: LinkTimer = {
  nowMs: () => Date.now(),
  after(delayMs, action) {
    const handle = setTimeout(action, delayMs)
    return () => clearTimeout(handle)
  },
}
