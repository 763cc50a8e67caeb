import { z } from 'zod'
import { viaSchema } from '@shared/core/flashing/route'
import { SIMULATED_PORT, type PortInfo } from '@shared/tasks/api/boards'
import type { Host } from '@shared/tasks/api/contract'
import type { Environment } from '../environment'
import { storedSetting, type StoredSetting } from '../files/stored-setting'
import { devicePath } from './listing'
import { PortOwner } from './port-owner'
import { serialPort } from './serial'
import type { SimulatedBoard } from './simulated'

const historySchema = z.object({
  /** The protocol and baud rate that last worked. */
  route: z.object({ via: viaSchema, baud: z.number().optional() }).optional(),
  timeSetMs: z.number().optional(),
})

export type PortHistory = z.infer<typeof historySchema>

/** Clones have no serial number, so they are keyed by the port's path. */
const historyKey = ({ usbId, serialNumber, path }: PortInfo): string =>
  [usbId, serialNumber ?? path].filter(Boolean).join(' ')

/** Holds each port's owner, and the stored history of the board on it. */
export class PortRegistry {
  private readonly owners = new Map<string, PortOwner>()
  private readonly histories: StoredSetting<Record<string, PortHistory>>
  private simulatedBoard?: Promise<SimulatedBoard>

  constructor(
    readonly environment: Environment,
    readonly host: Host,
  ) {
    this.histories = storedSetting(environment, 'boards', z.record(z.string(), historySchema), {})
  }

  simulated(): Promise<SimulatedBoard> {
    return (this.simulatedBoard ??= import('./simulated').then(({ SimulatedBoard }) =>
      SimulatedBoard.load(this.environment),
    ))
  }

  async owner(path: string): Promise<PortOwner> {
    const port = path === SIMULATED_PORT ? await this.simulated() : serialPort(path)
    const device = await devicePath(path)
    if (!this.owners.has(device)) this.owners.set(device, new PortOwner(port))
    const owner = this.owners.get(device)!
    // The symbolic link by which this device was last opened may no longer exist.
    owner.port.path = path
    return owner
  }

  async history(port: PortInfo): Promise<PortHistory> {
    return (await this.histories.read())[historyKey(port)] ?? {}
  }

  /** Ignores write errors: a read-only data folder must not fail a flash. */
  async updateHistory(port: PortInfo, changes: PortHistory): Promise<void> {
    const key = historyKey(port)
    await this.histories
      .update((all) => ({ ...all, [key]: { ...all[key], ...changes } }))
      .catch(() => undefined)
  }
}
