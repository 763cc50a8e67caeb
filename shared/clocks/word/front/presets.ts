import { UserError } from '../../../base/errors'
import type { Point } from '../../../core/geometry/model'
import type { Front } from '../front-schema'
import { sizeOf } from '../letters/grid'
import type { WordClock } from '../schema'
import { describeSize, plateSizeMm } from './dimensions'

export interface FrontPreset {
  id: string
  title: string
  /** Throws a UserError where it cannot hold the letters. */
  apply(clock: WordClock): Front
  matches(clock: WordClock): boolean
}

const LETTER_SHARE = 0.59
const STRIP_WIDTH_MM = 10

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals))
const isNear = (a: Point, b: Point): boolean => Math.hypot(a[0] - b[0], a[1] - b[1]) < 0.01

function framePreset(id: string, title: string, shortMm: number, longMm: number): FrontPreset {
  const gridSizeMm = ({ front, rows }: WordClock): Point =>
    plateSizeMm({ ...front, marginAcrossMm: 0, marginDownMm: 0 }, sizeOf(rows))
  const opening = ([across, down]: Point): Point =>
    across > down ? [longMm, shortMm] : [shortMm, longMm]
  return {
    id,
    title,
    matches(clock) {
      const [across, down] = plateSizeMm(clock.front, sizeOf(clock.rows))
      return isNear([Math.min(across, down), Math.max(across, down)], [shortMm, longMm])
    },
    apply(clock) {
      const [acrossMm, downMm] = gridSizeMm(clock)
      const [widthMm, heightMm] = opening([acrossMm, downMm])
      if (acrossMm > widthMm || downMm > heightMm) {
        throw new UserError(
          `The letters take ${describeSize(rounded(acrossMm, 1), rounded(downMm, 1))}, which a ${title} cannot hold.`,
          { fix: 'Choose LEDs that stand closer together, or set the margins yourself.' },
        )
      }
      return {
        ...clock.front,
        marginAcrossMm: rounded((widthMm - acrossMm) / 2, 4),
        marginDownMm: rounded((heightMm - downMm) / 2, 4),
      }
    },
  }
}

/** Presets that set the margins, so that the plate fills a picture frame. */
export const FRAME_PRESETS: readonly FrontPreset[] = [
  framePreset('frame-10x15', '10 × 15 cm frame', 100, 150),
  framePreset('frame-23x23', '23 × 23 cm frame', 230, 230),
]

/** The front at another pitch, with its letters, bridges and baffle scaled to suit. */
function atPitch(front: Front, [pitchAcrossMm, pitchDownMm]: Point, isStrip: boolean): Front {
  const pitchMm = Math.min(pitchAcrossMm, pitchDownMm)
  const isSmall = pitchMm < 12
  return {
    ...front,
    pitchAcrossMm,
    pitchDownMm,
    letterHeightMm: rounded(LETTER_SHARE * pitchMm, 1),
    dots: { ...front.dots, diameterMm: rounded(0.18 * pitchMm, 1) },
    cutting: { ...front.cutting, bridgeMm: rounded(Math.min(3, 0.2 + pitchMm / 20), 1) },
    baffle: {
      ...front.baffle,
      depthMm: Math.min(25, Math.round(0.75 * pitchMm)),
      wallMm: isSmall ? 0.8 : 1.2,
      sheetMm: isSmall ? 1 : 2,
      notchWidthMm: isStrip ? STRIP_WIDTH_MM + 0.5 : 0,
    },
  }
}

function ledPreset(
  id: string,
  title: string,
  [acrossMm, downMm]: Point,
  isStrip = false,
): FrontPreset {
  function pitchOf({ panel }: WordClock): Point {
    const step = panel.ledsPerCell + panel.sparesBetweenCells
    const [across, down] = isStrip ? [step, step] : panel.runs === 'rows' ? [step, 1] : [1, step]
    return [rounded(across * acrossMm, 3), rounded(down * downMm, 3)]
  }
  return {
    id,
    title,
    matches(clock) {
      const { pitchAcrossMm, pitchDownMm } = clock.front
      const [across, down] = pitchOf(clock)
      // A strip fixes the pitch only along itself.
      if (!isStrip) return isNear([pitchAcrossMm, pitchDownMm], [across, down])
      return Math.abs((clock.panel.runs === 'rows' ? pitchAcrossMm : pitchDownMm) - across) < 0.01
    },
    apply(clock) {
      const front = atPitch(clock.front, pitchOf(clock), isStrip)
      try {
        return FRAME_PRESETS.find((own) => own.matches(clock))?.apply({ ...clock, front }) ?? front
      } catch {
        // The letters have outgrown the frame, so the plate keeps its margins instead.
        return front
      }
    },
  }
}

const stripPreset = (perMetre: number): FrontPreset =>
  ledPreset(
    `strip-${perMetre}`,
    `Strip, ${perMetre} a metre`,
    [1000 / perMetre, 1000 / perMetre],
    true,
  )

/** Presets that set the pitch, allowing for spare LEDs and for several LEDs to a letter. */
export const LED_PRESETS: readonly FrontPreset[] = [
  ledPreset('panel-65', '65 mm 8×8 panel', [8.1, 8.3]),
  ledPreset('panel-80', '80 mm 8×8 panel', [10, 10]),
  stripPreset(30),
  stripPreset(60),
  stripPreset(74),
]
