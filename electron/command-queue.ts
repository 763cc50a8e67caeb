import { once } from 'node:events'
import type { CallContext } from '@shared/tasks/api/call'
import type { MenuCommand } from '@shared/tasks/api/shell'

/** Sends menu commands to the workbench, and queues them while its page is loading. */
export class CommandQueue {
  private readonly pending: MenuCommand[] = []
  private listener?: CallContext<MenuCommand>

  get hasListener(): boolean {
    return this.listener?.signal.aborted === false
  }

  send(command: MenuCommand): void {
    if (this.hasListener) this.listener?.report(command)
    else this.pending.push(command)
  }

  async subscribe(listener: CallContext<MenuCommand>): Promise<null> {
    this.listener = listener
    for (const command of this.pending.splice(0)) listener.report(command)
    await once(listener.signal, 'abort')
    return null
  }

  /** Removes a leading `open-path` command and returns its path, for a new page to start with. */
  takePath(): string | undefined {
    const [first] = this.pending
    if (first?.name !== 'open-path') return undefined
    this.pending.shift()
    return first.path
  }
}
