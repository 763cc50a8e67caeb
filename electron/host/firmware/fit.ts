import { UserError } from '@shared/base/errors'
import { BOARDS, type Board } from '@shared/core/hardware/boards'

export interface Needs {
  flashBytes: number
  ramBytes: number
  stackBytes: number
}

/** About what the serial commands add when a design moves to a chip with a UART. */
const SERIAL = { flashBytes: 3072, ramBytes: 160 }

function cure(board: Board, { flashBytes, ramBytes, stackBytes }: Needs, advice: string): string {
  const roomier = Object.values(BOARDS).filter((other) => {
    const extra = other.hasUart && !board.hasUart ? SERIAL : { flashBytes: 0, ramBytes: 0 }
    return (
      flashBytes + extra.flashBytes <= other.flashBytes &&
      ramBytes + stackBytes + extra.ramBytes <= other.ramBytes
    )
  })
  const titles = roomier.slice(0, 3).map(({ title }) => title)
  if (titles.length === 0) return `No board has that much room, so ${advice}.`
  return `Choose a board with more room (${titles.join(', ')}), or ${advice}.`
}

/** The message has all the figures, so the linker's own words are for those who ask. */
export const doesNotFit = (message: string, fix: string, log: string): UserError =>
  new UserError(message, { fix, code: 'does-not-fit', detail: log, isDetailVerbose: true })

export function refuseMisfit(board: Board, needs: Needs, log: string): void {
  const { flashBytes, ramBytes, stackBytes } = needs
  function refuse(what: string, neededBytes: number, limitBytes: number, advice: string): void {
    if (neededBytes <= limitBytes) return
    throw doesNotFit(
      `The firmware needs ${neededBytes} bytes of ${what}, but the ${board.title} has ${limitBytes}: ${neededBytes - limitBytes} too few.`,
      cure(board, needs, advice),
      log,
    )
  }
  const shorten = 'simplify the design: each word, colour, glyph and option takes flash'
  refuse('flash', flashBytes, board.flashBytes, shorten)
  const ram = `RAM (${ramBytes} for variables, ${stackBytes} for the stack)`
  refuse(ram, ramBytes + stackBytes, board.ramBytes, 'use a smaller display')
}
