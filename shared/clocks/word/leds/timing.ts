import type { WordClock } from '../schema'
import type { LedFormat } from './colour'

const LATCH_US = 300

/** Just under 10 ms, in whole counts of the timer: a dithering cycle repeats at 100 Hz or more. */
export const DITHER_CYCLE_US = 9984

/**
 * The time to send a frame at 8 MHz, the slower case: 85 cycles a byte, and up to 16 between LEDs.
 */
export function frameMicroseconds(ledCount: number, channelCount: number): number {
  return Math.ceil((ledCount * (channelCount * 85 + 16)) / 8)
}

export function ledFormat({ panel, dithering }: WordClock, ledCount: number): LedFormat {
  const channelCount = panel.channels.length
  const periodUs = frameMicroseconds(ledCount, channelCount) + LATCH_US
  const depth = [4, 2].find((frames) => frames * periodUs <= DITHER_CYCLE_US) ?? 1
  return { channelCount, ditherDepth: dithering ? depth : 1 }
}
