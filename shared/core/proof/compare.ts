import type { Frame } from '../../base/frame'

/** A value may be off by `floor` plus `share` of what the design asks for. */
export interface Tolerance {
  share: number
  floor: number
}

export interface Difference {
  /** Emitters that the design lights and the firmware does not. */
  dark: number[]
  /** Emitters that only the firmware lights. */
  stray: number[]
  /** The first value that is out of tolerance. */
  first: { design: number; firmware: number }
}

export function litEmitters(frame: Frame, primaryCount: number): Set<number> {
  const lit = new Set<number>()
  frame.forEach((share, at) => share > 0 && lit.add(Math.floor(at / primaryCount)))
  return lit
}

export function compareFrames(
  design: Frame,
  firmware: Frame,
  primaryCount: number,
  { share, floor }: Tolerance,
): Difference | undefined {
  const at = design.findIndex(
    (wanted, index) => !(Math.abs(firmware[index]! - wanted) <= floor + share * wanted),
  )
  if (at < 0) return undefined
  const [wanted, shown] = [litEmitters(design, primaryCount), litEmitters(firmware, primaryCount)]
  return {
    dark: [...wanted].filter((emitter) => !shown.has(emitter)),
    stray: [...shown].filter((emitter) => !wanted.has(emitter)),
    first: { design: design[at]!, firmware: firmware[at]! },
  }
}
