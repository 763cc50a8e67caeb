import type { Emitters, Frame } from '../../base/frame'
import type { FaceWindow } from './model'

/** Linear red, green and blue. */
export type Rgb = [number, number, number]

/** A screen has far less range than an LED, so a picture shows light raised to this power. */
const COMPRESSION_EXPONENT = 0.4

/** A window's light as linear RGB, where 1 is every one of its emitters at full output. */
export function windowRgb(window: FaceWindow, { primaries }: Emitters, frame: Frame): Rgb {
  const sum: Rgb = [0, 0, 0]
  for (const emitter of window.emitters) {
    primaries.forEach(({ rgb }, primary) => {
      const share = (frame[emitter * primaries.length + primary] ?? 0) / window.emitters.length
      rgb.forEach((amount, channel) => (sum[channel]! += amount * share))
    })
  }
  return sum
}

/** A window's light as a picture shows it: in the same hue, but plain to see at the lowest step. */
export function windowGlow(window: FaceWindow, emitters: Emitters, frame: Frame): Rgb {
  const [red, green, blue] = windowRgb(window, emitters, frame)
  const peak = Math.max(red, green, blue)
  const gain = peak > 0 ? Math.min(peak, 1) ** COMPRESSION_EXPONENT / peak : 0
  return [red * gain, green * gain, blue * gain]
}
