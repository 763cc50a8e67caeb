/**
 * The light of every emitter (LED, segment, dot), as `frame[emitter * primaries + primary]`.
 * Each value is a linear share of that primary's full output, from 0 to 1, averaged over time.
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

/** What a display's frames are made of. */
export interface Emitters {
  count: number
  primaries: readonly Primary[]
  /** The whole display's draw while it is dark. */
  idleMa: number
}

/** The circumstances that decide what a clock shows. */
export interface Moment {
  /** Milliseconds since 1970, UTC. The clock applies the design's zone. */
  utcMs: number
  roomLux: number
}

export function estimateCurrentMa({ primaries, idleMa }: Emitters, frame: Frame): number {
  return frame.reduce(
    (sum, share, index) => sum + share * primaries[index % primaries.length]!.currentMa,
    idleMa,
  )
}

/** `next`, unless it is the same light as `previous`, so that nothing is drawn again for it. */
export function steadyFrame(previous: Frame | undefined, next: Frame): Frame {
  const same = previous?.length === next.length && next.every((share, at) => share === previous[at])
  return same ? previous : next
}
