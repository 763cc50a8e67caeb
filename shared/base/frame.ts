/**
 * The light of every emitter (LED, segment, dot), as `frame[emitter * primaries + primary]`.
 * Each value is a linear share of that primary's full output, from 0 to 1, averaged over time.
 * Values after the last emitter's are not light: they hold the positions of hands.
 */
export type Frame = Float32Array

/** One colour of light that a display's emitters can give. A WS2812 has three. */
export interface Primary {
  /** The colour on screen, as linear RGB. */
  rgb: readonly [number, number, number]
  /** Luminous intensity of one emitter at full output, averaged over the display's scan. */
  candela: number
  currentMa: number
  /** Melanopic daylight-equivalent lux for each lux (CIE S 026). */
  melanopicRatio: number
  /** The S/P ratio: scotopic luminance divided by photopic. */
  scotopicRatio: number
}

/** How a display switches its emitters to scan or dim them. */
export interface Pulsing {
  hz: number
  /** True for a multiplexed display, whose emitters pulse even at full output. */
  scanned: boolean
  /** Temporal dithering: a level between two of `steps` equal steps alternates them at `hz`. */
  dither?: { hz: number; steps: number }
}

/** What a display's frames are made of. */
export interface Emitters {
  count: number
  primaries: readonly Primary[]
  /** How many hand positions follow the emitters' values in a frame. */
  hands?: number
  /** The whole display's current while it is dark. */
  idleMa: number
  /** `steady`: on direct current, or too slow to follow its pulses, as a filament is. */
  pulsing: Pulsing | 'steady'
}

/** The inputs that decide what a clock shows. */
export interface Moment {
  /** Milliseconds since 1970, UTC. The clock applies the design's zone. */
  utcMs: number
  roomLux: number
}

export function estimateCurrentMa({ count, primaries, idleMa }: Emitters, frame: Frame): number {
  return frame
    .subarray(0, count * primaries.length)
    .reduce(
      (sum, share, index) => sum + share * primaries[index % primaries.length]!.currentMa,
      idleMa,
    )
}

/** Returns `previous` if `next` has the same values, so that an unchanged frame is not redrawn. */
export function reuseIfEqual(previous: Frame | undefined, next: Frame): Frame {
  const same = previous?.length === next.length && next.every((share, at) => share === previous[at])
  return same ? previous : next
}
