/**
 * The light of every emitter (LED, segment, dot), as `frame[emitter * primaries + primary]`.
 * Each value is a linear share of that primary's full output, from 0 to 1, averaged over time.
 * Values after the last emitter's are not light: they hold the positions of hands.
 */
export type Frame = Float32Array

/** One colour of light that a display's emitters can give. A WS2812 has three. */
export interface Primary {
  /** Its look on screen, as linear RGB. */
  rgb: readonly [number, number, number]
  /** One emitter at full output, averaged over the display's scan. */
  candela: number
  currentMa: number
  /** Melanopic daylight-equivalent lux for each lux (CIE S 026). */
  melanopicRatio: number
  /** Scotopic against photopic luminance. */
  scotopicRatio: number
}

/** How a display switches its emitters to scan or dim them. */
export interface Pulsing {
  hz: number
  /** Emitters take turns, and so pulse even at full output. */
  scanned: boolean
  /** Light between two of `steps` equal steps is made by alternating them at this rate. */
  dither?: { hz: number; steps: number }
}

/** What a display's frames are made of. */
export interface Emitters {
  count: number
  primaries: readonly Primary[]
  /** How many positions of hands follow the light in a frame. */
  hands?: number
  /** The whole display's draw while it is dark. */
  idleMa: number
  /** `steady`: on direct current, or too slow to follow its pulses, as a filament is. */
  pulsing: Pulsing | 'steady'
}

/** The circumstances that decide what a clock shows. */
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

/** `next`, unless it is the same light as `previous`, so that nothing is drawn again for it. */
export function steadyFrame(previous: Frame | undefined, next: Frame): Frame {
  const same = previous?.length === next.length && next.every((share, at) => share === previous[at])
  return same ? previous : next
}
