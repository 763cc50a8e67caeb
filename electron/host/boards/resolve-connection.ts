import type { ProgrammableChip } from '@shared/core/flashing/chips/chip'
import type { Via } from '@shared/core/flashing/route'
import { defaultVia, TARGETS } from '@shared/core/flashing/targets'
import { usbKind } from '@shared/core/flashing/usb'
import type { FlashableBoard } from '@shared/core/hardware/boards'
import type { Design } from '@shared/design/schema'
import type { Connection, PortInfo } from '@shared/tasks/api/boards'
import { requireChip } from './avrdude/find-chip'
import { findPort } from './listing'

/** A connection request, with all that can be looked up before the port opens. */
export interface ResolvedConnection {
  connection: Connection
  port: PortInfo
  /** The board that the user named, or that the USB id implies. */
  target?: FlashableBoard
  chip?: ProgrammableChip
  /** The protocol to try first. */
  via?: Via
  /** The design being flashed. The simulated board emulates its parts. */
  design?: Design
}

export async function resolveConnection(connection: Connection): Promise<ResolvedConnection> {
  const port = await findPort(connection.port)
  const usb = usbKind(port.usbId)
  const mayBeTarget = usb?.isCertain && [undefined, 'bootloader'].includes(connection.via)
  // An Uno may be acting as a programmer, but a Mega's or Leonardo's USB id decides the protocol.
  const usbBoard = mayBeTarget && TARGETS[usb.boards[0]!].protocol ? usb.boards[0] : undefined
  const board = connection.board ?? usbBoard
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
