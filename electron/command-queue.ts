import { once } from 'node:events'
import type { CallContext } from '@shared/tasks/api/call'
import type { Command } from '@shared/tasks/api/shell'

/** Carries commands to the workbench, and holds them while its page is loading. */
export class CommandQueue {
  private readonly waiting: Command[] = []
  private listener?: CallContext<Command>

  get isHeard(): boolean {
    return this.listener?.signal.aborted === false
  }

  send(command: Command): void {
    if (this.isHeard) this.listener?.report(command)
    else this.waiting.push(command)
  }

  async subscribe(listener: CallContext<Command>): Promise<null> {
    this.listener = listener
    for (const command of this.waiting.splice(0)) listener.report(command)
    await once(listener.signal, 'abort')
    return null
  }

  /** The first design asked for. A new page starts with it, and so needs no command to open it. */
  takePath(): string | undefined {
    const [first] = this.waiting
    if (first?.name !== 'open-path') return undefined
    this.waiting.shift()
    return first.path
  }
}
