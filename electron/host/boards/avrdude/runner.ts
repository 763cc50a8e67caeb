import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '@shared/base/errors'
import type { Segment } from '@shared/base/hex/image'
import { writeHex } from '@shared/base/hex/write'
import { explainAvrdude } from '@shared/core/flashing/avrdude-failures'
import type { StageReporter, FlashStage } from '@shared/core/flashing/job'
import { writeBytes } from '../../files/disk'
import { inScratchFolder } from '../../files/scratch'
import { run } from '../../run'
import { findAvrdude } from './installed'

/** A memory to read, or to write if it has data. */
export interface MemoryOperation {
  memory: string
  data?: Segment[]
}

/** Runs avrdude once. Returns the bytes that were read, by memory name. */
export type AvrdudeRunner = (
  stage: FlashStage,
  flags: string[],
  operations: MemoryOperation[],
  timeoutMs: number,
) => Promise<Record<string, Uint8Array>>

const RELEASE_TIMEOUT_MS = 5000

const quoted = (word: string): string => (/^[\w@%+=:,./-]+$/.test(word) ? word : `"${word}"`)

export async function avrdudeRunner(
  overIsp: boolean,
  signal: AbortSignal,
  report: StageReporter,
): Promise<AvrdudeRunner> {
  const avrdude = await findAvrdude()
  if (!avrdude) {
    throw new UserError('This programmer works through avrdude, which is not installed.', {
      fix: 'Install it: `sudo apt install avrdude`, `brew install avrdude`, or with the Arduino IDE.',
      code: 'no-avrdude',
    })
  }
  const conf = avrdude.conf ? ['-C', avrdude.conf] : []
  // Relative file names hold no colon, which would end a field of -U.
  return (stage, flags, operations, timeoutMs) =>
    inScratchFolder(async (cwd) => {
      const args = [...conf, ...flags]
      for (const { memory, data } of operations) {
        if (data) await writeBytes(join(cwd, `${memory}.hex`), writeHex({ flash: data }))
        args.push('-U', data ? `${memory}:w:${memory}.hex:i` : `${memory}:r:${memory}.bin:r`)
      }
      report(stage, undefined, [avrdude.path, ...args].map(quoted).join(' '))
      const running = run(avrdude.path, args, { cwd, signal, timeoutMs })
      const { succeeded, output } = await running.catch(async (error: unknown) => {
        // A killed avrdude leaves an ISP programmer holding the chip in reset. An empty run ends that.
        const idle = [...conf, ...flags.filter((flag) => flag !== '-e')]
        if (overIsp) await run(avrdude.path, idle, { cwd, timeoutMs: RELEASE_TIMEOUT_MS })
        throw error
      })
      if (!succeeded) throw explainAvrdude(output)
      const read: Record<string, Uint8Array> = {}
      for (const { memory } of operations.filter(({ data }) => !data)) {
        const missing = () => Promise.reject(explainAvrdude(`${output}\nIt read no ${memory}.`))
        read[memory] = await readFile(join(cwd, `${memory}.bin`)).catch(missing)
      }
      return read
    })
}
