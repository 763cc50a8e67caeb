import { resolve } from 'node:path'
import { serialCautions } from '@shared/clocks/timekeeping/options'
import { BOARD_IDS, BOARDS } from '@shared/core/hardware/boards'
import { displayOf } from '@shared/design/displays'
import { withBoard } from '@shared/design/starters'
import { connectionOf, printNotes } from '../connection'
import { flashAndPrint, addFlashOptions } from '../flashing'
import type { RegisterCommand } from '../output'

const HEX_FILE = /\.(hex|ihex|ihx|eep|mcs)$/i

export const register: RegisterCommand = (program, host) => {
  const command = program.command('flash').description('write a design or a HEX file to a board')
  addFlashOptions(command)
    .argument('<file>', 'a design, or a HEX file')
    .option('--no-check', "do not run a design's firmware on the emulator first")
    .option('--apply-fuses', 'also write the fuses and lock that a HEX file holds')
    .option('--force-time', 'over ISP, have the RTC take the time even if its own is later')
    .action(async (path: string) => {
      const { board, via } = connectionOf(command)
      if (HEX_FILE.test(path)) return flashAndPrint(host, command, { path: resolve(path) })
      const { design } = await host.call('design.open', { path })
      const id = BOARD_IDS.find((known) => known === board) ?? design.board
      const { isBootloaderVia } = await import('@shared/core/flashing/avrdude-programmers')
      const overIsp = via ? !isBootloaderVia(via) : BOARDS[id].bootloaderBauds.length === 0
      if (overIsp) printNotes(displayOf(design).ispCautions(withBoard(design, id)))
      else printNotes(serialCautions(design))
      await flashAndPrint(host, command, { design })
    })
}
