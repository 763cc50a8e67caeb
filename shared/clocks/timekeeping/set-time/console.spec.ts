import { expect, it } from 'vitest'
import { modelBench } from '../../../../tests/support/model-bench'
import { Link } from '../../../core/flashing/link/link'
import type { ModelBoard } from '../../../core/flashing/models/port'
import { CLOCK_BAUD, requireNewClock } from './console'

const MHZ = 1_000_000

/** A clock that answers WHO, at the rate that its UART's divider gives at the chip's real speed. */
const clockAt = (baud: number): ModelBoard => ({
  resetsOnDtr: false,
  *start(uart) {
    uart.baud = baud
    for (let line = ''; ;) {
      line += String.fromCharCode(yield* uart.get())
      if (line.endsWith('WHO\n')) uart.put(...new TextEncoder().encode('CLOCKWRIGHT word-clock\n'))
    }
  },
})

function greetAfterFlash(builtForMhz: number, realMhz: number): Promise<void> {
  const { timer, port } = modelBench(clockAt((CLOCK_BAUD * realMhz) / builtForMhz))
  return timer.run(requireNewClock(new Link(port), builtForMhz * MHZ))
}

it('accepts a clock that runs at the speed of its design', async () => {
  await expect(greetAfterFlash(16, 16)).resolves.toBeUndefined()
})

it.each([
  [16, 8, 'wrong-speed', 'The board runs at 8 MHz, and the design is for 16 MHz.'],
  [8, 16, 'wrong-speed', 'The board runs at 16 MHz, and the design is for 8 MHz.'],
  [16, 32, 'unsupported-chip', 'LGT8F328P'],
  [8, 32, 'unsupported-chip', 'LGT8F328P'],
  [16, 1, 'no-clock', 'does not answer'],
])('explains a design for %i MHz that runs at %i MHz', async (builtFor, real, code, words) => {
  await expect(greetAfterFlash(builtFor, real)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  })
})
