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
import type { Cell } from './line'
import type { Panel } from './panel'
import type { TextClock, TextDesign } from './schema'

export const fontOf = (panel: Panel, clock: TextClock): Font =>
  panel.lettering.likeness ?? clock.font!

/** A colour that only another variant is made in gives way to this one's first. */
export const glowOf = ({ colours }: Panel, clock: TextClock): EmitterColour =>
  colours[clock.colour] ?? Object.values(colours)[0]!

export function textEmitters(panel: Panel, clock: TextClock): Emitters {
  const { rgb, candela, melanopicRatio, scotopicRatio } = glowOf(panel, clock)
  return {
    count: panel.characters * emittersPerCharacter(fontOf(panel, clock)),
    primaries: [{ rgb, candela, melanopicRatio, scotopicRatio, currentMa: panel.emitterMa }],
    idleMa: panel.idleMa,
    pulsing: panel.pulsing,
  }
}

export function litEmitters(panel: Panel, clock: TextClock, cells: Cell[]): number[] {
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

/** Those cells, as bright as the clock is at that moment. */
export function frameOf(panel: Panel, design: TextDesign, cells: Cell[], moment: Moment): Frame {
  const minute = localMinute(design.timezone, moment.utcMs)
  return frameAtLevel(panel, design, cells, steadyLevel(design.dimming, minute, moment.roomLux))
}

export function frameAtLevel(
  panel: Panel,
  { display }: TextDesign,
  cells: Cell[],
  level: number,
): Frame {
  const { steps, mostAtFull = Infinity } = panel
  const lit = litEmitters(panel, display, cells)
  const step = Math.min(stepAt(steps, level), steps.length - Number(lit.length > mostAtFull))
  const frame = new Float32Array(cells.length * emittersPerCharacter(fontOf(panel, display)))
  for (const emitter of lit) frame[emitter] = shareOfStep(steps, step)
  return frame
}

/** The character whose glyph is lit at a position. Of several that look alike, `likeliest` wins. */
export function readCharacter(
  panel: Panel,
  clock: TextClock,
  frame: Frame,
  position: number,
  likeliest: string,
): string | undefined {
  const font = fontOf(panel, clock)
  const each = emittersPerCharacter(font)
  const light = frame.subarray(position * each, (position + 1) * each)
  // The point may be the next character's.
  const withoutPoint = (emitters: number[]) =>
    String(emitters.filter((at) => font.kind === 'dots' || at < each - 1))
  const lit = withoutPoint([...light.keys()].filter((at) => light[at]! > 0))
  if (!lit) return undefined
  return [likeliest, ...neededCharacters(clock), ...Object.keys(font.glyphs)].find(
    (character) => withoutPoint(litEmitters(panel, clock, [{ character }])) === lit,
  )
}
