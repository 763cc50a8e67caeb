import { CLOCK_BAUD } from '@shared/clocks/timekeeping/set-time/console'
import type { EmulatedClock } from '@shared/core/emulator/clock'
import type { ModelProgram, ModelUart } from '@shared/core/flashing/models/uart'

/** After a long idle time, only this much is emulated. The rest is skipped. */
const MAX_CATCH_UP_MS = 300
const REPLY_TIMEOUT_MS = 200
const STEP_MS = 2
const LINE_ENDS = [0x0a, 0x0d]

/**
 * Connects an emulated clock to a model's UART. It runs only when it receives bytes, so it costs
 * nothing in between. `onRun` is called with the time up to which it has run.
 */
export function* clockProgram(
  uart: ModelUart,
  clock: EmulatedClock,
  onRun: (nowMs: number) => void,
): ModelProgram {
  let emulatedUntilMs = uart.nowMs
  let lastSentByte: number | undefined
  function runTo(nowMs: number): void {
    const gapMs = Math.max(0, nowMs - emulatedUntilMs)
    if (gapMs > MAX_CATCH_UP_MS) clock.skip(gapMs - MAX_CATCH_UP_MS)
    clock.run(Math.min(gapMs, MAX_CATCH_UP_MS))
    uart.nowMs = emulatedUntilMs += gapMs
    onRun(emulatedUntilMs)
  }
  uart.baud = CLOCK_BAUD
  uart.bufferBytes = Infinity
  clock.onSerial = (byte) => uart.put((lastSentByte = byte))
  for (;;) {
    const byte = yield* uart.get()
    runTo(uart.nowMs)
    clock.sendSerial(Uint8Array.of(byte))
    if (!LINE_ENDS.includes(byte)) continue
    lastSentByte = undefined
    for (let ms = 0; ms < REPLY_TIMEOUT_MS && lastSentByte !== LINE_ENDS[0]; ms += STEP_MS) {
      runTo(emulatedUntilMs + STEP_MS)
    }
  }
}
