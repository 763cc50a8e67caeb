import { UserError } from '@shared/base/errors'
import { BOARDS, type Board } from '@shared/core/hardware/boards'

export interface MemoryUsage {
  flashBytes: number
  ramBytes: number
  stackBytes: number
}

/** About what the serial commands add when a design moves to a chip with a UART. */
const SERIAL_OVERHEAD = { flashBytes: 3072, ramBytes: 160 }

function suggestFix(
  board: Board,
  { flashBytes, ramBytes, stackBytes }: MemoryUsage,
  advice: string,
): string {
  const roomier = Object.values(BOARDS).filter((other) => {
    const extra = other.hasUart && !board.hasUart ? SERIAL_OVERHEAD : { flashBytes: 0, ramBytes: 0 }
    return (
      flashBytes + extra.flashBytes <= other.flashBytes &&
      ramBytes + stackBytes + extra.ramBytes <= other.ramBytes
    )
  })
  const titles = roomier.slice(0, 3).map(({ title }) => title)
  if (titles.length === 0) return `No board has that much room, so ${advice}.`
  return `Choose a board with more room (${titles.join(', ')}), or ${advice}.`
}

/** The message has all the figures, so the linker's output is shown only on request. */
export const doesNotFitError = (message: string, fix: string, log: string): UserError =>
  new UserError(message, { fix, code: 'does-not-fit', detail: log, isDetailVerbose: true })

export function checkFitsBoard(board: Board, usage: MemoryUsage, log: string): void {
  const { flashBytes, ramBytes, stackBytes } = usage
  function checkLimit(what: string, neededBytes: number, limitBytes: number, advice: string): void {
    if (neededBytes <= limitBytes) return
    throw doesNotFitError(
      `The firmware needs ${neededBytes} bytes of ${what}, but the ${board.title} has ${limitBytes}: ${neededBytes - limitBytes} too few.`,
      suggestFix(board, usage, advice),
      log,
    )
  }
  const shorten = 'simplify the design: each word, colour, glyph and option takes flash'
  checkLimit('flash', flashBytes, board.flashBytes, shorten)
  const ram = `RAM (${ramBytes} for variables, ${stackBytes} for the stack)`
  checkLimit(ram, ramBytes + stackBytes, board.ramBytes, 'use a smaller display')
}
