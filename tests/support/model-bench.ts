/** Models of boards on a line that can go wrong, in virtual time. */
import { toFailure, type Failure } from '@shared/base/errors'
import type { ChipSettings } from '@shared/core/flashing/chips/chip'
import { findChip } from '@shared/core/flashing/chips/list'
import type { ChipAccess, FlashJob, FlashStage } from '@shared/core/flashing/job'
import { Link } from '@shared/core/flashing/link/link'
import type { SerialDevice } from '@shared/core/flashing/link/port'
import { ModelChip } from '@shared/core/flashing/models/chip'
import { ModelPort, type ModelBoard } from '@shared/core/flashing/models/port'
import { openChip, type ConnectOptions } from '@shared/core/flashing/open-chip'
import { VirtualTimer } from './virtual-timer'

/** `at` counts the bytes that go one way, from 1. */
export interface Fault {
  kind: 'drop' | 'flip' | 'unplug'
  at: number
  /** Strikes the board's bytes, and not the host's. */
  isReply?: boolean
  mask?: number
}

export const modelChip = (name: string, settings?: Partial<ChipSettings>): ModelChip =>
  new ModelChip(findChip(name)!, settings)

export function modelBench(board: ModelBoard, faults: Fault[] = []) {
  const timer = new VirtualTimer()
  const model = new ModelPort('COM9', timer, board)
  const counts = { sent: 0, replied: 0 }
  const sentBytes: number[] = []

  const port: SerialDevice = {
    path: model.path,
    timer,
    async open(baud, listener) {
      let isUnplugged = false
      const carry = (bytes: Uint8Array, isReply: boolean): Uint8Array =>
        Uint8Array.from(
          [...bytes].flatMap((byte) => {
            const count = ++counts[isReply ? 'replied' : 'sent']
            if (!isReply) sentBytes.push(byte)
            const fault = faults.find((each) => each.at === count && !!each.isReply === isReply)
            if (fault?.kind === 'unplug') timer.after(1, listener.onLost)
            isUnplugged ||= fault?.kind === 'unplug'
            if (isUnplugged || fault?.kind === 'drop') return []
            return fault ? byte ^ (fault.mask ?? 0x10) : byte
          }),
        )
      function onBytes(bytes: Uint8Array): void {
        const left = carry(bytes, true)
        if (left.length > 0) listener.onBytes(left)
      }
      const stream = await model.open(baud, { ...listener, onBytes })
      return { ...stream, write: (bytes) => stream.write(carry(bytes, false)) }
    },
  }

  async function withChip<Result>(
    options: Partial<ConnectOptions>,
    work: (access: ChipAccess) => Promise<Result>,
  ) {
    const link = new Link(port)
    const startMs = timer.nowMs()
    const whole = {
      via: options.chosenVia,
      findChip: async (text: string) => findChip(text)!,
      ...options,
    }
    const ending: { result?: Result; failure?: Failure } = await timer
      .run(openChip(link, whole, () => {}, work))
      .then(
        (result) => ({ result }),
        (error) => ({ failure: toFailure(error) }),
      )
    await link.close()
    return { ...ending, seconds: (timer.nowMs() - startMs) / 1000 }
  }

  const apply = (
    options: Partial<ConnectOptions>,
    job: FlashJob,
    report: (stage: FlashStage, fraction?: number) => void = () => {},
  ) => withChip(options, (access) => access.apply(job, report))

  return { timer, port, counts, sentBytes, withChip, apply }
}
