/** The emulator's model of a GPS module. */
import { hexDigits } from '../../../base/bits'
import type { Circuit } from '../../../core/emulator/circuit'

/** The name of the emulator's input that holds one of `GPS_STATES`. */
export const GPS_INPUT = 'gps'
export const GPS_STATES = { fix: 0, noFix: 1, unplugged: 2 }

/** A module takes a moment to work out the second that it reports. */
const LATENCY_MS = 100

/** Adds the dollar sign, the checksum and the line end. */
export function nmeaSentence(body: string): string {
  const checksum = [...body].reduce((sum, character) => sum ^ character.charCodeAt(0), 0)
  return `$${body}*${hexDigits(checksum)}\r\n`
}

/** Without a fix, a module still gives the time by its own clock. */
export function rmcSentence(utcMs: number, hasFix = true): string {
  const [year, month, day, ...time] = new Date(utcMs).toISOString().slice(2, 19).split(/\D/)
  const place = hasFix ? 'A,5128.6700,N,00000.0900,W,0.0,0.0' : 'V,,,,,,'
  const mode = hasFix ? 'A' : 'N'
  return nmeaSentence(`GNRMC,${time.join('')}.00,${place},${day}${month}${year},,,${mode}`)
}

/** A module that sends an RMC sentence in each second of the true time. */
export function wireGps(circuit: Circuit): void {
  let state = GPS_STATES.fix
  circuit.onInput(GPS_INPUT, (value) => (state = value))

  function send(): void {
    // The true time is in 1970 until it is set, and a two-digit year would read as 2070.
    const hasFix = state === GPS_STATES.fix && circuit.utcMs >= Date.UTC(2000, 0)
    circuit.sendSerial(rmcSentence(circuit.utcMs, hasFix))
  }

  function scheduleNext(): void {
    const waitMs = 1000 + LATENCY_MS - (circuit.utcMs % 1000)
    circuit.after(1000 * waitMs, () => {
      if (state !== GPS_STATES.unplugged) send()
      scheduleNext()
    })
  }
  scheduleNext()
}
