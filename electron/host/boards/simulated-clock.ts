import { CLOCK_BAUD } from '@shared/clocks/timekeeping/set-time/console'
import type { EmulatedClock } from '@shared/core/emulator/clock'
import type { Program, Uart } from '@shared/core/flashing/models/uart'

/** Of a long silence, only the end is emulated. */
const CATCH_UP_MS = 300
const REPLY_LIMIT_MS = 200
const STEP_MS = 2
const LINE_ENDS = [0x0a, 0x0d]

/**
 * Puts an emulated clock on a model's UART. It runs only while it is spoken to, so it costs
 * nothing in between. `onRun` hears what time it has reached.
 */
export function* clockProgram(
  uart: Uart,
  clock: EmulatedClock,
  onRun: (nowMs: number) => void,
): Program {
  let reachedMs = uart.nowMs
  let lastSaid: number | undefined
  function runTo(nowMs: number): void {
    const gapMs = Math.max(0, nowMs - reachedMs)
    if (gapMs > CATCH_UP_MS) clock.skip(gapMs - CATCH_UP_MS)
    clock.run(Math.min(gapMs, CATCH_UP_MS))
    uart.nowMs = reachedMs += gapMs
    onRun(reachedMs)
  }
  uart.baud = CLOCK_BAUD
  uart.bufferBytes = Infinity
  clock.onSerial = (byte) => uart.put((lastSaid = byte))
  for (;;) {
    const byte = yield* uart.get()
    runTo(uart.nowMs)
    clock.sendSerial(Uint8Array.of(byte))
    if (!LINE_ENDS.includes(byte)) continue
    lastSaid = undefined
    for (let ms = 0; ms < REPLY_LIMIT_MS && lastSaid !== LINE_ENDS[0]; ms += STEP_MS) {
      runTo(reachedMs + STEP_MS)
    }
  }
}
