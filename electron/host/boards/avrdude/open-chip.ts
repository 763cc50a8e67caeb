import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { UserError } from '@shared/base/errors'
import { avrdudeProgrammer } from '@shared/core/flashing/avrdude-programmers'
import type { ProgrammableChip } from '@shared/core/flashing/chips/chip'
import type { ChipAccess, StageReporter } from '@shared/core/flashing/job'
import type { Link } from '@shared/core/flashing/link/link'
import { isIsp, type Via } from '@shared/core/flashing/route'
import type { PortInfo } from '@shared/tasks/api/boards'
import { listPorts } from '../listing'
import { avrdudeBootloader } from './bootloader'
import { startCaterina } from './caterina'
import { requireChip } from './find-chip'
import { connectOverIsp } from './isp'
import { avrdudeRunner } from './runner'

export async function openChipWithAvrdude(
  link: Link,
  { via, port, chip }: { via: Via; port: PortInfo; chip?: ProgrammableChip },
  signal: AbortSignal,
  report: StageReporter,
): Promise<ChipAccess> {
  const { name, route, flags, defaultPort, slowFlags, defaultChip } = avrdudeProgrammer(via)
  const runner = await avrdudeRunner(isIsp(route), signal, report)
  // avrdude takes no lock, and would share the port with a monitor.
  await link.close()
  const flagsFor = (path: string) => ['-c', name, ...(path ? ['-P', path] : []), ...flags]
  // avrdude runs in a temporary folder, so a relative path would not work.
  const absolutePath = existsSync(port.path) ? resolve(port.path) : port.path
  const path = port.path === 'usb' ? (defaultPort ?? port.path) : absolutePath
  if (isIsp(route)) {
    const slow = slowFlags ? [[...flagsFor(path), ...slowFlags]] : []
    return connectOverIsp(route, runner, [flagsFor(path), ...slow])
  }
  const expectedChip = chip ?? (defaultChip && (await requireChip(defaultChip)))
  if (!expectedChip) {
    throw new UserError(`Through ${route.title}, the chip has to be named.`, {
      fix: 'Give the board (--board) or the chip (--chip).',
    })
  }
  const enter = async () =>
    flagsFor(name === 'avr109' ? await startCaterina(link, listPorts, signal) : path)
  return avrdudeBootloader(expectedChip, route, runner, enter)
}
