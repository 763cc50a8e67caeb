import type { Chip } from '@shared/core/flashing/chips/chip'
import type { Via } from '@shared/core/flashing/route'
import { defaultVia, TARGETS } from '@shared/core/flashing/targets'
import { usbKind } from '@shared/core/flashing/usb'
import type { FlashableBoard } from '@shared/core/hardware/boards'
import type { Design } from '@shared/design/schema'
import type { Connection, PortInfo } from '@shared/tasks/api/boards'
import { requireChip } from './avrdude/find-chip'
import { findPort } from './listing'

/** All that is known before the port opens. */
export interface Expectation {
  connection: Connection
  port: PortInfo
  /** The board that the builder named. */
  target?: FlashableBoard
  chip?: Chip
  /** The way that is tried first. */
  via?: Via
  /** The clock that is being flashed, whose parts the simulated board takes on. */
  design?: Design
}

export async function expectationOf(connection: Connection): Promise<Expectation> {
  const port = await findPort(connection.port)
  const usb = usbKind(port.usbId)
  const isItself = usb?.isCertain && [undefined, 'bootloader'].includes(connection.via)
  // An Uno may well be the programmer, but its identity settles the Mega's and Leonardo's protocol.
  const own = isItself && TARGETS[usb.boards[0]!].protocol ? usb.boards[0] : undefined
  const board = connection.board ?? own
  const target = board && TARGETS[board]
  const name = connection.chip ?? target?.chip
  const via = connection.via === 'bootloader' && target?.protocol ? undefined : connection.via
  return {
    connection,
    port,
    target,
    chip: name === undefined ? undefined : await requireChip(name),
    via: via ?? port.via ?? (target && defaultVia(target)),
  }
}
