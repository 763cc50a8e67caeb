import type { WordClock } from '../schema'
import type { LedFormat } from './colour'

const LATCH_US = 300

/** Just under 10 ms, in whole counts of the timer: a dithering cycle repeats at 100 Hz or more. */
export const DITHER_CYCLE_US = 9984

/** At 8 MHz, the slower case: a byte takes 85 cycles, and finding the next LED's up to 16. */
export function frameMicroseconds(ledCount: number, channelCount: number): number {
  return Math.ceil((ledCount * (channelCount * 85 + 16)) / 8)
}

export function ledFormat({ panel, dithering }: WordClock, ledCount: number): LedFormat {
  const channelCount = panel.channels.length
  const periodUs = frameMicroseconds(ledCount, channelCount) + LATCH_US
  const depth = [4, 2].find((frames) => frames * periodUs <= DITHER_CYCLE_US) ?? 1
  return { channelCount, ditherDepth: dithering ? depth : 1 }
}
