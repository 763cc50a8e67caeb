import { UserError } from '@shared/base/errors'
import { Link } from '@shared/core/flashing/link/link'
import type { SerialDevice } from '@shared/core/flashing/link/port'
import type { MonitorEvent } from '@shared/tasks/api/boards'
import type { CallContext } from '@shared/tasks/api/call'
import { createMutex } from '../mutex'

interface Monitor {
  baud: number
  report(event: MonitorEvent): void
  fail(error: unknown): void
}

export interface PortUseOptions {
  signal: AbortSignal
  /** Keeps the port open afterwards, since opening it again would restart the board. */
  holdMs?: number
  /** True if the work exchanges text, so that monitors need not pause. */
  isText?: boolean
}

/** Serializes all use of one port. Serial monitors listen while no other work has it. */
export class PortOwner {
  private readonly mutex = createMutex()
  private readonly monitors = new Set<Monitor>()
  private readonly decoder = new TextDecoder()
  private link: Link
  private isPaused = false
  private holdTimer?: NodeJS.Timeout

  constructor(readonly port: SerialDevice) {
    this.link = this.createLink()
  }

  use<Result>(options: PortUseOptions, work: (link: Link) => Promise<Result>): Promise<Result> {
    return this.mutex(async () => {
      options.signal.throwIfAborted()
      clearTimeout(this.holdTimer)
      this.holdTimer = undefined
      if (this.link.isLost) await this.replaceLink()
      if (!options.isText) this.setMonitorsPaused(true)
      try {
        const result = await work(this.link)
        if (options.holdMs)
          this.holdTimer = setTimeout(() => this.endHold(), options.holdMs).unref()
        return result
      } finally {
        await this.release()
        if (!options.isText) this.setMonitorsPaused(false)
      }
    })
  }

  /** Runs a serial monitor until it is cancelled, or the board is unplugged. */
  async monitor(baud: number, { signal, report }: CallContext<MonitorEvent>): Promise<void> {
    let monitor!: Monitor
    const ended = new Promise<unknown>((end) => {
      monitor = { baud, report, fail: end }
      signal.addEventListener('abort', () => end(undefined))
    })
    await this.use({ signal, isText: true }, async (link) => {
      await link.openAt(baud)
      this.monitors.add(monitor)
      report({ state: 'listening' })
    })
    const failure = await ended
    this.monitors.delete(monitor)
    await this.mutex(() => this.release())
    if (failure) throw failure
  }

  send(text: string): Promise<void> {
    return this.mutex(async () => {
      if (this.monitors.size === 0) throw new UserError('The serial monitor is not connected.')
      this.link.write(new TextEncoder().encode(text))
    })
  }

  private notifyMonitors(event: MonitorEvent): void {
    for (const { report } of this.monitors) report(event)
  }

  private setMonitorsPaused(isPaused: boolean): void {
    this.isPaused = isPaused
    this.notifyMonitors({ state: isPaused ? 'paused' : 'listening' })
  }

  private failMonitors(error: unknown): void {
    for (const { fail } of this.monitors) fail(error)
    this.monitors.clear()
  }

  private createLink(): Link {
    return new Link(this.port, {
      onBytes: (bytes) => {
        if (!this.isPaused)
          this.notifyMonitors({ text: this.decoder.decode(bytes, { stream: true }) })
      },
      onLost: () => this.failMonitors(this.link.unpluggedError()),
    })
  }

  private async replaceLink(): Promise<void> {
    await this.link.close()
    this.link = this.createLink()
  }

  private endHold(): void {
    this.holdTimer = undefined
    void this.mutex(() => this.release())
  }

  /** Returns the port to the newest monitor, or else closes it unless it is being held open. */
  private async release(): Promise<void> {
    const monitor = [...this.monitors].at(-1)
    if (monitor) await this.link.openAt(monitor.baud).catch((error) => this.failMonitors(error))
    if (this.monitors.size === 0 && !this.holdTimer) await this.replaceLink()
  }
}
