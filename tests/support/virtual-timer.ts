import type { LinkTimer } from '@shared/core/flashing/link/timer'

interface Alarm {
  atMs: number
  action(): void
}

/** Time that jumps to the next alarm whenever nothing else is left to do. */
export class VirtualTimer implements LinkTimer {
  private alarms: Alarm[] = []
  private timeMs = Date.parse('2027-01-15T12:00:00Z')

  nowMs(): number {
    return this.timeMs
  }

  after(delayMs: number, action: () => void): () => void {
    const alarm = { atMs: this.timeMs + Math.max(0, delayMs), action }
    this.alarms.splice(this.alarms.findLastIndex(({ atMs }) => atMs <= alarm.atMs) + 1, 0, alarm)
    return () => void (this.alarms = this.alarms.filter((other) => other !== alarm))
  }

  /** Fails if the work comes to wait for something that has no deadline. */
  async run<Result>(work: Promise<Result>): Promise<Result> {
    let isSettled = false
    work.finally(() => (isSettled = true)).catch(() => undefined)
    for (;;) {
      await new Promise((resolve) => setImmediate(resolve))
      if (isSettled) return work
      const alarm = this.alarms.shift()
      if (!alarm) throw new Error('It waits with no deadline.')
      this.timeMs = alarm.atMs
      alarm.action()
    }
  }
}
