/** The Capello's display: three and a half white digits, a colon and a dot for the afternoon. */
import font from '@assets/fonts/segments-7.json'
import type { Emitters, Frame, Moment } from '../../base/frame'
import { localMinute } from '../../base/time/zones'
import { segmentsOf, type SegmentName } from '../../core/fonts/schema'
import { BRIGHT_US, SCAN_HZ, settledOutputUs } from './pulses'
import type { DimmerDesign } from './schema'

export type CapelloLed = { digit: number; segment: SegmentName } | { dot: 'upper' | 'lower' | 'pm' }

const ledsOf = (digit: number, segments: string): CapelloLed[] =>
  segmentsOf(segments).map((segment) => ({ digit, segment }))

/** The display's LEDs, in the order of a frame. */
export const LEDS: readonly CapelloLed[] = [
  ...ledsOf(0, 'b c'),
  ...[1, 2, 3].flatMap((digit) => ledsOf(digit, 'a b c d e f g')),
  { dot: 'upper' },
  { dot: 'lower' },
  { dot: 'pm' },
]

/** The pair of digits, 0 or 1, whose transistor feeds this LED. */
export const pairOf = (led: CapelloLed): number => ('digit' in led && led.digit >= 2 ? 1 : 0)

/** Full output is the unmodified clock on its bright setting. The clock has no datasheet. */
export const EMITTERS: Emitters = {
  count: LEDS.length,
  primaries: [
    { rgb: [0.92, 0.96, 1], candela: 0.12, currentMa: 2, melanopicRatio: 0.86, scotopicRatio: 2.2 },
  ],
  idleMa: 3,
  pulsing: { hz: SCAN_HZ, scanned: true },
}

function timeAt(utcMs: number): { digits: string; isPm: boolean } {
  const minute = localMinute(undefined, utcMs)
  const hour = Math.floor(minute / 60)
  return { digits: String((hour % 12 || 12) * 100 + (minute % 60)).padStart(4), isPm: hour >= 12 }
}

const glyphs: Record<string, string> = font.glyphs
const shows = (character: string, segment: SegmentName): boolean =>
  segmentsOf(glyphs[character]!).includes(segment)

/** The clock keeps its own time, which the preview takes to be the computer's. */
export function litLeds(utcMs: number): boolean[] {
  const { digits, isPm } = timeAt(utcMs)
  return LEDS.map((led) =>
    'dot' in led ? led.dot !== 'pm' || isPm : shows(digits[led.digit]!, led.segment),
  )
}

export function dimmerFrame(design: DimmerDesign, { utcMs, roomLux }: Moment): Frame {
  const share = settledOutputUs(design, roomLux, BRIGHT_US) / BRIGHT_US
  return Float32Array.from(litLeds(utcMs), (isLit) => (isLit ? share : 0))
}

export function readDigits(utcMs: number): string {
  const { digits, isPm } = timeAt(utcMs)
  return `${digits.slice(0, 2).trim()}:${digits.slice(2)} ${isPm ? 'PM' : 'AM'}`
}

export function drawDigits(utcMs: number): string {
  const { digits } = timeAt(utcMs)
  const stroke = (character: string, segment: string): string =>
    !shows(character, segment as SegmentName) ? ' ' : 'adg'.includes(segment) ? '_' : '|'
  return [' a ', 'fgb', 'edc']
    .map((row, line) => {
      const cells = [...digits].map((character) =>
        row.replace(/\w/g, (name) => stroke(character, name)),
      )
      return cells
        .toSpliced(2, 0, line > 0 ? '.' : ' ')
        .join(' ')
        .trimEnd()
    })
    .join('\n')
}
