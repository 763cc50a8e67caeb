import { z } from 'zod'
import { viaSchema } from '@shared/core/flashing/route'
import { SIMULATED_PORT, type PortInfo } from '@shared/tasks/api/boards'
import type { Host } from '@shared/tasks/api/contract'
import type { Environment } from '../environment'
import { remembered, type Remembered } from '../files/stored-setting'
import { devicePath } from './listing'
import { PortOwner } from './port-owner'
import { serialPort } from './serial'
import type { SimulatedBoard } from './simulated'

const historySchema = z.object({
  /** What answered last time. */
  route: z.object({ via: viaSchema, baud: z.number().optional() }).optional(),
  timeSetMs: z.number().optional(),
})

export type History = z.infer<typeof historySchema>

/** Clones have no serial number, and go by the port's name. */
const historyKey = ({ usbId, serialNumber, path }: PortInfo): string =>
  [usbId, serialNumber ?? path].filter(Boolean).join(' ')

/** The boards on this computer: who owns each port, and what is remembered of it. */
export class Bench {
  private readonly owners = new Map<string, PortOwner>()
  private readonly histories: Remembered<Record<string, History>>
  private simulatedBoard?: Promise<SimulatedBoard>

  constructor(
    readonly environment: Environment,
    readonly host: Host,
  ) {
    this.histories = remembered(environment, 'boards', z.record(z.string(), historySchema), {})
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
    // The link that led to this device before may have gone with another board.
    owner.port.path = path
    return owner
  }

  async history(port: PortInfo): Promise<History> {
    return (await this.histories.read())[historyKey(port)] ?? {}
  }

  /** A data folder that cannot be written to is no reason for a flash to fail. */
  async remember(port: PortInfo, news: History): Promise<void> {
    const key = historyKey(port)
    await this.histories
      .update((all) => ({ ...all, [key]: { ...all[key], ...news } }))
      .catch(() => undefined)
  }
}
