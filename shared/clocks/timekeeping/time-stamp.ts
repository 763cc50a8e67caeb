/** The time stamp that flashing leaves in the EEPROM, from which a clock without a UART sets its RTC. */

export const STAMP_ADDRESS = 16

/** The marker in the first byte. The firmware overwrites it with FF once it has used the stamp. */
const STAMP_IF_NEEDED = 0xc5
const STAMP_ALWAYS = 0xca

/**
 * Eight bytes: the marker; UTC as year − 2000, month, day, hour, minute, second; and a byte that
 * makes the sum of all eight zero. Unless `always`, only an RTC that is invalid or earlier takes it.
 */
export function encodeStamp(utcMs: number, always: boolean): Uint8Array {
  const date = new Date(utcMs)
  const bytes = [
    always ? STAMP_ALWAYS : STAMP_IF_NEEDED,
    date.getUTCFullYear() - 2000,
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
  ]
  return Uint8Array.from([...bytes, -bytes.reduce((sum, byte) => sum + byte)])
}
