/** What the workbench needs to edit a text clock. */
import { availableCharacter } from '../../core/fonts/fallback'
import { drawGlyph, type LineGlyph } from '../../core/fonts/glyphs'
import { boardOf } from '../../core/hardware/boards'
import { emittersPerCharacter } from './lettering'
import { fontOf, emitterColourOf, litEmitters } from './light'
import { widthOf, type TextCell } from './line'
import type { TextPanel, TextDisplay } from './panel'
import { defaultPinsOf } from './pins'
import type { TextClock, TextDesign } from './schema'

export const DATE_FORMATS = [
  '%d%m',
  '%d.%m.',
  '%d.%m.%y',
  '%m/%d',
  '%a %d',
  '%-d %b',
  '%Y-%m-%d',
  '%A %-d %B',
]

/** What each cell lights on the display. One that the font has nothing for gets no glyph. */
export function lineGlyphsOf(panel: TextPanel, clock: TextClock, cells: TextCell[]): LineGlyph[] {
  const font = fontOf(panel, clock)
  const lit = new Set(litEmitters(panel, clock, cells))
  return cells.map(({ character, mark }, position) => {
    if (character !== mark && !availableCharacter(font, character)) return { character }
    const first = position * emittersPerCharacter(font)
    return { character, glyph: drawGlyph(font, (part) => lit.has(first + part)) }
  })
}

/**
 * Switches variant. The builder's choices stay where they fit, and the old variant's defaults are
 * replaced.
 */
export function withVariant(
  { variants }: TextDisplay,
  design: TextDesign,
  variant: string,
): TextDesign {
  const display = { ...design.display, variant }
  const [before, after] = [variants[design.display.variant]!, variants[variant]!]
  const { format } = display.time
  const fits = after.characters === 1 || widthOf(after, display, format) <= after.characters
  const usual = before.timeFormats.indexOf(format)
  const isSuited = usual < 0 ? fits : after.timeFormats.includes(format) && usual > 0
  const suited = isSuited ? format : after.timeFormats[usual === 1 ? 1 : 0]!
  display.time = { ...display.time, format: suited }
  display.colour = Object.keys(after.colours).find(
    (id) => after.colours[id] === emitterColourOf(after, display),
  )!
  const usualPins = Object.entries(defaultPinsOf(before, boardOf(design)))
  const hasUsualPins =
    usualPins.length === Object.keys(design.pins).length &&
    usualPins.every(([role, pin]) => design.pins[role] === pin)
  return {
    ...design,
    display,
    pins: hasUsualPins ? defaultPinsOf(after, boardOf(design)) : design.pins,
  }
}
