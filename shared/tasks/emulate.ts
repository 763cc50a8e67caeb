import type { Emulation } from '../clocks/emulation'
import { EmulatedClock } from '../core/emulator/clock'
import type { Program } from '../core/emulator/program'
import { displayOf } from '../design/displays'
import type { Design } from '../design/schema'

/** The clock has just been powered, and has not yet run. */
export async function emulateClock(
  design: Design,
  program: Program,
): Promise<EmulatedClock<Emulation<Design>>> {
  const display = displayOf(design)
  return new EmulatedClock(design, program, await display.emulation(), display)
}
