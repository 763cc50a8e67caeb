/** From a design's sRGB to LED duty. `lib/colour.c` and `dimColour` agree to the last bit. */
import { linearRgb } from '../../../core/geometry/materials'

/** A step is 1/255 of full light, or with dithering a `ditherDepth`-th of that. */
export interface LedColour {
  /** The steps of the brightest channel, undimmed. */
  fullSteps: number
  /** With fewer steps than this, a channel that the hue needs would go out. */
  minSteps: number
  /** Each channel's linear share: red, green, blue and perhaps white. The brightest has 255. */
  shares: number[]
}

export interface LedFormat {
  channelCount: number
  ditherDepth: number
}

/** A channel with an eighth of the brightest one's light clearly changes the hue. */
const MIN_SIGNIFICANT_SHARE = 32

/** From this many steps up, whole steps are fine enough without dithering. */
const DITHER_BELOW_WHOLE_STEPS = 16

export function toLedColour(hex: string, { channelCount, ditherDepth }: LedFormat): LedColour {
  const rgb = linearRgb(hex)
  const white = Math.min(...rgb)
  const channels = channelCount === 4 ? [...rgb.map((light) => light - white), white] : rgb
  const peak = Math.max(...channels)
  if (peak === 0) return { fullSteps: 0, minSteps: 0, shares: channels }
  const shares = channels.map((light) => Math.round((255 * light) / peak))
  const weakest = Math.min(...shares.filter((share) => share >= MIN_SIGNIFICANT_SHARE))
  return {
    fullSteps: Math.round(peak * 255 * ditherDepth),
    minSteps: Math.ceil(128 / weakest),
    shares,
  }
}

/** Each channel's steps. The brightest is rounded first and the others follow, to keep the hue. */
export function dimColour(colour: LedColour, level: number, ditherDepth: number): number[] {
  const rounded = (level * colour.fullSteps + 0x8000) >>> 16
  const peak = level > 0 ? Math.max(rounded, colour.minSteps) : 0
  const unit = peak >= DITHER_BELOW_WHOLE_STEPS * ditherDepth ? ditherDepth : 1
  return colour.shares.map((share) => {
    const steps = (peak * (share + (share >> 7)) + 128) >> 8
    return Math.round(steps / unit) * unit
  })
}

/** The colour that the random mode shows, as `word-clock/app.c` chooses it. */
export function randomColour(slot: number, dayOfMonth: number, colourCount: number): number {
  const first = Math.imul(slot + (dayOfMonth << 9), 40_503) & 0xffff
  const second = Math.imul(first ^ (first >> 8), 40_503) & 0xffff
  return (second >> 8) % colourCount
}
