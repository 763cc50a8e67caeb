import { toBase64 } from '@shared/base/base64'
import { hexOfFlash } from '@shared/base/hex/write'
import type { Recipe } from '@shared/core/firmware/recipe'
import type { Board } from '@shared/core/hardware/boards'
import type { Compiler, Firmware } from '@shared/tasks/api/firmware'
import type { Environment } from '../environment'
import { compile } from './compile'
import { readElf } from './elf'
import { doesNotFitError, checkFitsBoard } from './fit'
import { worstStackBytes } from './stack/depth'

/** Compiles, measures, and refuses what the board cannot hold. */
export async function buildFirmware(
  environment: Environment,
  compiler: Compiler,
  recipe: Recipe,
  board: Board,
  signal?: AbortSignal,
): Promise<Firmware> {
  const { elf, log, overflows } = await compile(environment, compiler, recipe, signal)
  const program = readElf(elf)
  const { flash, ramBytes } = program
  // Jumps in a program that overflows flash have wrong targets, so its stack cannot be analysed.
  const stackBytes = flash.length > board.flashBytes ? 0 : worstStackBytes(program)
  const usage = { flashBytes: flash.length, ramBytes, stackBytes }
  checkFitsBoard(board, usage, log)
  if (overflows) {
    const message = `The firmware does not fit the ${board.title}.`
    throw doesNotFitError(message, 'Choose a board with more room.', log)
  }
  return {
    hex: hexOfFlash(flash),
    image: toBase64(flash),
    ...usage,
    flashLimitBytes: board.flashBytes,
    ramLimitBytes: board.ramBytes,
    log,
    compiler,
  }
}
