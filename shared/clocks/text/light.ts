import type { Emitters, Frame, Moment } from '../../base/frame'
import { localMinute } from '../../base/time/zones'
import { shareOfStep, stepAt } from '../../core/dimming/nearest-step'
import { steadyLevel } from '../../core/dimming/table'
import { availableCharacter } from '../../core/fonts/fallback'
import type { Font } from '../../core/fonts/schema'
import type { EmitterColour } from '../../core/photometry/emitter-colours'
import { neededCharacters } from './characters'
import { withDash } from './dash'
import { emittersPerCharacter, litBy } from './lettering'
import type { TextCell } from './line'
import type { TextPanel } from './panel'
import type { TextClock, TextDesign } from './schema'

export const fontOf = (panel: TextPanel, clock: TextClock): Font =>
  panel.lettering.builtInFont ?? clock.font!

/** The design's colour or, if this variant is not made in it, the variant's first. */
export const emitterColourOf = ({ colours }: TextPanel, clock: TextClock): EmitterColour =>
  colours[clock.colour] ?? Object.values(colours)[0]!

export function textEmitters(panel: TextPanel, clock: TextClock): Emitters {
  const { rgb, candela, melanopicRatio, scotopicRatio } = emitterColourOf(panel, clock)
  return {
    count: panel.characters * emittersPerCharacter(fontOf(panel, clock)),
    primaries: [{ rgb, candela, melanopicRatio, scotopicRatio, currentMa: panel.emitterMa }],
    idleMa: panel.idleMa,
    pulsing: panel.pulsing,
  }
}

export function litEmitters(panel: TextPanel, clock: TextClock, cells: TextCell[]): number[] {
  const font = fontOf(panel, withDash(clock))
  const each = emittersPerCharacter(font)
  const wiring = panel.lettering.wiringOf?.(clock)
  const isPointWired = panel.lettering.pointBytes(clock).some(Boolean)
  return cells.flatMap(({ character, mark }, position) => {
    const lit = new Set(litBy(font, availableCharacter(font, character) ?? '', wiring))
    if (mark && isPointWired && (panel.pointsAt?.includes(position) ?? true)) lit.add(each - 1)
    return [...lit].map((emitter) => position * each + emitter)
  })
}

/** The frame for those cells, at the clock's brightness at that moment. */
export function frameOf(
  panel: TextPanel,
  design: TextDesign,
  cells: TextCell[],
  moment: Moment,
): Frame {
  const minute = localMinute(design.timezone, moment.utcMs)
  return frameAtLevel(panel, design, cells, steadyLevel(design.dimming, minute, moment.roomLux))
}

export function frameAtLevel(
  panel: TextPanel,
  { display }: TextDesign,
  cells: TextCell[],
  level: number,
): Frame {
  const { steps, maxLitAtFull = Infinity } = panel
  const lit = litEmitters(panel, display, cells)
  const step = Math.min(stepAt(steps, level), steps.length - Number(lit.length > maxLitAtFull))
  const frame = new Float32Array(cells.length * emittersPerCharacter(fontOf(panel, display)))
  for (const emitter of lit) frame[emitter] = shareOfStep(steps, step)
  return frame
}

/** The character whose glyph is lit at a position. Of several that look alike, `preferred` wins. */
export function readCharacter(
  panel: TextPanel,
  clock: TextClock,
  frame: Frame,
  position: number,
  preferred: string,
): string | undefined {
  const font = fontOf(panel, clock)
  const each = emittersPerCharacter(font)
  const light = frame.subarray(position * each, (position + 1) * each)
  // The point is ignored, as it may stand for the full stop that follows.
  const withoutPoint = (emitters: number[]) =>
    String(emitters.filter((at) => font.kind === 'dots' || at < each - 1))
  const lit = withoutPoint([...light.keys()].filter((at) => light[at]! > 0))
  if (!lit) return undefined
  return [preferred, ...neededCharacters(clock), ...Object.keys(font.glyphs)].find(
    (character) => withoutPoint(litEmitters(panel, clock, [{ character }])) === lit,
  )
}
