import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { UserError } from '@shared/base/errors'
import { avrdudeProgrammer } from '@shared/core/flashing/avrdude-programmers'
import type { Chip } from '@shared/core/flashing/chips/chip'
import type { Access, Report } from '@shared/core/flashing/job'
import type { Link } from '@shared/core/flashing/link/link'
import { isInCircuit, type Via } from '@shared/core/flashing/route'
import type { PortInfo } from '@shared/tasks/api/boards'
import { listPorts } from '../listing'
import { avrdudeBootloader } from './bootloader'
import { startCaterina } from './caterina'
import { requireChip } from './find-chip'
import { findInCircuit } from './in-circuit'
import { avrdudeRunner } from './runner'

export async function reachByAvrdude(
  link: Link,
  { via, port, chip }: { via: Via; port: PortInfo; chip?: Chip },
  signal: AbortSignal,
  report: Report,
): Promise<Access> {
  const { name, route, flags, ownPort, slowFlags, usualChip } = avrdudeProgrammer(via)
  const runner = await avrdudeRunner(isInCircuit(route), signal, report)
  // avrdude takes no lock, and would share the port with a monitor.
  await link.close()
  const flagsFor = (path: string) => ['-c', name, ...(path ? ['-P', path] : []), ...flags]
  // avrdude runs in a folder of its own.
  const named = existsSync(port.path) ? resolve(port.path) : port.path
  const path = port.path === 'usb' ? (ownPort ?? port.path) : named
  if (isInCircuit(route)) {
    const slow = slowFlags ? [[...flagsFor(path), ...slowFlags]] : []
    return findInCircuit(route, runner, [flagsFor(path), ...slow])
  }
  const meant = chip ?? (usualChip && (await requireChip(usualChip)))
  if (!meant) {
    throw new UserError(`Through ${route.title}, the chip has to be named.`, {
      fix: 'Give the board (--board) or the chip (--chip).',
    })
  }
  const enter = async () =>
    flagsFor(name === 'avr109' ? await startCaterina(link, listPorts, signal) : path)
  return avrdudeBootloader(meant, route, runner, enter)
}
