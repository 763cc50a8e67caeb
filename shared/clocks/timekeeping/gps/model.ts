import { hexDigits } from '../../../base/bits'
import type { BaseDesign } from '../../../core/base-design'
import type { Circuit, Selector } from '../../../core/emulator/circuit'
import type { EmulatedClock } from '../../../core/emulator/clock'
import { hasGps } from './fitted'

export const GPS_INPUT = 'gps'
export const GPS_STATES = { fix: 0, noFix: 1, unplugged: 2 }

/** A module takes a moment to work out the second that it reports. */
const LATENCY_MS = 100

/** A sentence takes under 80 ms, and the firmware may be drawing when it ends. */
export const HEARING_MS = 250

export function gpsSelectors(design: BaseDesign): Selector[] {
  return hasGps(design) ? [{ id: GPS_INPUT, title: 'GPS', choices: ['GPS fix', 'No fix'] }] : []
}

export const unplugGps = (clock: EmulatedClock): void =>
  clock.setInput(GPS_INPUT, GPS_STATES.unplugged)

/** With its dollar sign, its checksum and its line end. */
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
    // Until the world is given a time it is 1970, which two digits of year would make 2070.
    const hasFix = state === GPS_STATES.fix && circuit.utcMs >= Date.UTC(2000, 0)
    circuit.sendSerial(rmcSentence(circuit.utcMs, hasFix))
  }

  function awaitSecond(): void {
    const waitMs = 1000 + LATENCY_MS - (circuit.utcMs % 1000)
    circuit.after(1000 * waitMs, () => {
      if (state !== GPS_STATES.unplugged) send()
      awaitSecond()
    })
  }
  awaitSecond()
}
