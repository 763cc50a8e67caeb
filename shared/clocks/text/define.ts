import { z } from 'zod'
import { UserError } from '../../base/errors'
import { shareAtLevel } from '../../core/dimming/nearest-step'
import { availableCharacter } from '../../core/fonts/fallback'
import type { FontUse } from '../../core/fonts/use'
import type { Schematic, Terminal } from '../../core/schematic/model'
import type { DisplayDefinition } from '../definition'
import { rtcClockComponents } from '../timekeeping/schematic'
import { neededCharacters } from './characters'
import { drawCharacters } from './draw'
import { textFirmware } from './firmware'
import { fontOf, frameOf, emitterColourOf, litEmitters, readCharacter, textEmitters } from './light'
import { textOf } from './line'
import type { TextPanel, TextDisplay } from './panel'
import { defaultPinsOf, rolesOf } from './pins'
import { findTextProblems } from './problems'
import { cellsAt, isSingleCharacter, wholeTextAt } from './scene'
import {
  COMMON_FIELDS,
  ROW_FIELDS,
  SINGLE_FIELDS,
  type TextDesign,
  type TextSchema,
} from './schema'

export type TextDefinition<Kind extends string = string> = DisplayDefinition<
  TextSchema<Kind>,
  TextDesign
> & { text: TextDisplay<Kind> }

function schemaOf<Kind extends string>({ kind, variants }: TextDisplay<Kind>): TextSchema<Kind> {
  const panels = Object.values(variants)
  return z.strictObject({
    kind: z.literal(kind),
    variant: z.enum(Object.keys(variants)),
    colour: z.enum([...new Set(panels.flatMap(({ colours }) => Object.keys(colours)))]),
    time: COMMON_FIELDS.time,
    ...(isSingleCharacter(panels[0]!) ? SINGLE_FIELDS : ROW_FIELDS),
    names: COMMON_FIELDS.names,
    ...panels[0]!.lettering.fields,
  }) as unknown as TextSchema<Kind>
}

function fontUse(panel: TextPanel, design: TextDesign): FontUse<TextDesign> {
  const clock = design.display
  const { fields, wiringOf, bytesOfRows, pointCharacters } = panel.lettering
  const font = fontOf(panel, clock)
  const bits = 8 * panel.lettering.pointBytes(clock).length
  return {
    font,
    withFont: (changed) => ({ ...design, display: { ...clock, font: changed } }),
    wiring: wiringOf?.(clock),
    ...('wiring' in fields && {
      withWiring: (changed) => ({
        ...design,
        display: { ...clock, wiring: changed?.slice(0, bits) },
      }),
    }),
    bytesOf: bytesOfRows,
    needed: neededCharacters(clock).filter((character) => !pointCharacters.includes(character)),
    characterAt(pick, utcMs, shown) {
      const expected = cellsAt(panel, design, utcMs)[pick]?.character
      const character =
        (expected && shown && readCharacter(panel, clock, shown, pick, expected)) ?? expected
      return character && (availableCharacter(font, character) ?? character)
    },
    colour: emitterColourOf(panel, clock).hex,
  }
}

function schematicOf(panel: TextPanel, design: TextDesign): Schematic {
  const { count } = textEmitters(panel, design.display)
  const resolveTerminal = (terminal: Terminal): Terminal =>
    ('role' in terminal && !design.pins[terminal.role] && panel.withoutPin?.[terminal.role]) ||
    terminal
  const own = panel.components.map((component) => ({
    ...component,
    terminals: component.terminals.map(resolveTerminal),
  }))
  return {
    components: [...own, ...rtcClockComponents(design, rolesOf(panel))],
    peakMa: Math.ceil(
      panel.idleMa + Math.min(count, panel.maxLitAtFull ?? count) * panel.emitterMa,
    ),
    cautions: panel.cautions ?? [],
  }
}

/** Builds a full `DisplayDefinition` from a text display's description. */
export function defineTextDisplay<Kind extends string>(
  text: TextDisplay<Kind>,
): TextDefinition<Kind> {
  const panelOf = ({ display }: TextDesign): TextPanel => text.variants[display.variant]!
  const first = Object.values(text.variants)[0]!
  const hasFont = !first.lettering.builtInFont
  return {
    text,
    schema: schemaOf(text),
    title: text.title,
    tabs: ['text', ...(hasFont ? ['font' as const] : []), 'dimming', 'hardware', 'make'],
    pinRoles: (design) => rolesOf(panelOf(design)),
    defaultPins: (board) => defaultPinsOf(first, board),
    problems: (design) => findTextProblems(panelOf(design), design),
    emitters: (design) => textEmitters(panelOf(design), design.display),
    frame: (design, moment) =>
      frameOf(panelOf(design), design, cellsAt(panelOf(design), design, moment.utcMs), moment),
    lightAtLevel: (design) => (level) => shareAtLevel(panelOf(design).steps, level),
    reading: (design, { utcMs }) => textOf(wholeTextAt(panelOf(design), design, utcMs)).trim(),
    drawText(design, { utcMs }) {
      const panel = panelOf(design)
      const cells = wholeTextAt(panel, design, utcMs)
      const lit = new Set(litEmitters(panel, design.display, cells))
      const rows = drawCharacters(fontOf(panel, design.display), cells.length, (at) => lit.has(at))
      return rows.map((row) => row.trimEnd()).join('\n')
    },
    drawFrame(design, frame) {
      const panel = panelOf(design)
      return drawCharacters(fontOf(panel, design.display), panel.characters, (at) => frame[at]! > 0)
    },
    face: (design) => panelOf(design).face(emitterColourOf(panelOf(design), design.display)),
    ...(hasFont && { font: (design) => fontUse(panelOf(design), design) }),
    firmware: (design) => textFirmware(panelOf(design), design),
    async emulation() {
      if (!text.model) {
        throw new UserError(`The emulator has no model of the ${text.title}.`, {
          fix: 'It can be built and flashed all the same. docs/adding-a-display.md shows how to write one.',
          code: 'no-model',
        })
      }
      const [{ textEmulation }, model] = await Promise.all([import('./emulation'), text.model()])
      return textEmulation(panelOf, model)
    },
    schematic: (design) => schematicOf(panelOf(design), design),
    ispCautions: (design) => panelOf(design).ispCautions ?? [],
    onlyListens: (design) => panelOf(design).onlyListens === true,
  }
}
