import { toBase64 } from '@shared/base/base64'
import { hexOfFlash } from '@shared/base/hex/write'
import type { Recipe } from '@shared/core/firmware/recipe'
import type { Board } from '@shared/core/hardware/boards'
import type { Compiler, Firmware } from '@shared/tasks/api/firmware'
import type { Environment } from '../environment'
import { compile } from './compile'
import { readElf } from './elf'
import { doesNotFit, refuseMisfit } from './fit'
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
  // Beyond the end of flash, jumps go astray and cannot be followed.
  const stackBytes = flash.length > board.flashBytes ? 0 : worstStackBytes(program)
  const needs = { flashBytes: flash.length, ramBytes, stackBytes }
  refuseMisfit(board, needs, log)
  if (overflows) {
    const message = `The firmware does not fit the ${board.title}.`
    throw doesNotFit(message, 'Choose a board with more room.', log)
  }
  return {
    hex: hexOfFlash(flash),
    image: toBase64(flash),
    ...needs,
    flashLimitBytes: board.flashBytes,
    ramLimitBytes: board.ramBytes,
    log,
    compiler,
  }
}
