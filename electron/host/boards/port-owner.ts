import { UserError } from '@shared/base/errors'
import { Link } from '@shared/core/flashing/link/link'
import type { Port } from '@shared/core/flashing/link/port'
import type { MonitorEvent } from '@shared/tasks/api/boards'
import type { CallContext } from '@shared/tasks/api/call'
import { takingTurns } from '../mutex'

interface Monitor {
  baud: number
  report(event: MonitorEvent): void
  fail(error: unknown): void
}

export interface Turn {
  signal: AbortSignal
  /** Keeps the port open afterwards, since opening it again would restart the board. */
  holdMs?: number
  /** For lines of text, which a monitor may as well show. */
  isText?: boolean
}

/** The one owner of a port. Work takes turns, and monitors listen in between. */
export class PortOwner {
  private readonly inTurn = takingTurns()
  private readonly monitors = new Set<Monitor>()
  private readonly decoder = new TextDecoder()
  private link: Link
  private isMuted = false
  private hold?: NodeJS.Timeout

  constructor(readonly port: Port) {
    this.link = this.freshLink()
  }

  use<Result>(turn: Turn, work: (link: Link) => Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      turn.signal.throwIfAborted()
      clearTimeout(this.hold)
      this.hold = undefined
      if (this.link.isLost) await this.replaceLink()
      if (!turn.isText) this.mute(true)
      try {
        const result = await work(this.link)
        if (turn.holdMs) this.hold = setTimeout(() => this.endHold(), turn.holdMs).unref()
        return result
      } finally {
        await this.rest()
        if (!turn.isText) this.mute(false)
      }
    })
  }

  /** Lasts until it is cancelled, or the board goes. */
  async monitor(baud: number, { signal, report }: CallContext<MonitorEvent>): Promise<void> {
    let monitor!: Monitor
    const ended = new Promise<unknown>((end) => {
      monitor = { baud, report, fail: end }
      signal.addEventListener('abort', () => end(undefined))
    })
    await this.use({ signal, isText: true }, async (link) => {
      await link.use(baud)
      this.monitors.add(monitor)
      report({ state: 'listening' })
    })
    const failure = await ended
    this.monitors.delete(monitor)
    await this.inTurn(() => this.rest())
    if (failure) throw failure
  }

  send(text: string): Promise<void> {
    return this.inTurn(async () => {
      if (this.monitors.size === 0) throw new UserError('The serial monitor is not connected.')
      this.link.write(new TextEncoder().encode(text))
    })
  }

  private tell(event: MonitorEvent): void {
    for (const { report } of this.monitors) report(event)
  }

  private mute(isMuted: boolean): void {
    this.isMuted = isMuted
    this.tell({ state: isMuted ? 'paused' : 'listening' })
  }

  private dropMonitors(error: unknown): void {
    for (const { fail } of this.monitors) fail(error)
    this.monitors.clear()
  }

  private freshLink(): Link {
    return new Link(this.port, {
      onBytes: (bytes) => {
        if (!this.isMuted) this.tell({ text: this.decoder.decode(bytes, { stream: true }) })
      },
      onLost: () => this.dropMonitors(this.link.unplugged()),
    })
  }

  private async replaceLink(): Promise<void> {
    await this.link.close()
    this.link = this.freshLink()
  }

  private endHold(): void {
    this.hold = undefined
    void this.inTurn(() => this.rest())
  }

  /** Hands the port back to the latest monitor, or else lets it go. */
  private async rest(): Promise<void> {
    const monitor = [...this.monitors].at(-1)
    if (monitor) await this.link.use(monitor.baud).catch((error) => this.dropMonitors(error))
    if (this.monitors.size === 0 && !this.hold) await this.replaceLink()
  }
}
