import { stepLevels } from '../../core/dimming/nearest-step'
import { tableOf, type Section, type Table, type Value } from '../../core/firmware/header'
import { pinDefines, pinOfRole } from '../../core/firmware/pins'
import type { FirmwarePart } from '../../core/firmware/recipe'
import { settingsSection } from '../../core/firmware/settings'
import { DIGITS, PRINTABLE_ASCII } from '../../core/fonts/characters'
import { availableCharacter } from '../../core/fonts/fallback'
import { boardOf } from '../../core/hardware/boards'
import { rtcClockFirmware } from '../timekeeping/firmware'
import { neededCharacters, usedNames } from './characters'
import { withDash } from './dash'
import { charactersOf, isSeparator, NAME_FIELDS, NUMBER_FIELDS, parseFormat } from './format'
import { fontOf } from './light'
import { widthOf } from './line'
import type { TextPanel } from './panel'
import { DATE_SECOND, isSingleCharacter, MESSAGE_SECOND, STANDING_SECONDS } from './scene'
import { MAX_MESSAGE_LENGTH, type TextClock, type TextDesign } from './schema'

export const TEMPLATE = 'text-clock'

/**
 * The RTC poll periods. A row shows the seconds and must not stutter. A single character reads the
 * time at a press.
 */
const ROW_POLL_MS = 32
export const SINGLE_POLL_MS = 208
export const SPELL_LIT_MS = 512
export const SPELL_DARK_MS = 160

/** The fixed glyphs and the format codes, as `text-clock/font.h` and `line.h` define them. */
const FIRST_GLYPHS = [' ', ...DIGITS, '-', '.', ':']
const [END, FIRST_NUMBER, FIRST_NAME, BLINK, UNPADDED] = [0, 0xf0, 0xf7, 0xfc, 0xfd]
export const MAX_FIRMWARE_GLYPHS = FIRST_NUMBER - 1
const UNREACHABLE_CODE_POINT = 0xffff

/**
 * The characters that the clock needs and, for a message by UART, as much more of the font as fits.
 */
export function charactersInChip(
  panel: TextPanel,
  clock: TextClock,
  takesMessages: boolean,
): string[] {
  const font = fontOf(panel, clock)
  const others = [...PRINTABLE_ASCII, ...Object.keys(font.glyphs).filter((each) => each > ' ')]
  const offered = takesMessages
    ? others.filter((character) => availableCharacter(font, character))
    : []
  const all = new Set([...FIRST_GLYPHS, ...neededCharacters(clock), ...offered])
  return [...all].slice(0, MAX_FIRMWARE_GLYPHS)
}

/** A row for each character, which the comment names by its glyph number and its code point. */
function glyphTable(characters: string[], itemOf: (character: string) => Value): Table {
  return tableOf(characters, (character, index) => {
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
    return [itemOf(character), `glyph ${index + 1}: U+${code} ${character}`]
  })
}

function fontSection(panel: TextPanel, clock: TextClock, characters: string[]): Section {
  const { lettering } = panel
  const font = fontOf(panel, clock)
  const point = lettering.pointBytes(clock)
  return {
    comment: `Font: ${font.name}`,
    defines: {
      GLYPH_COUNT: characters.length,
      GLYPH_BYTES: point.length,
      GLYPHS: glyphTable(characters, (character) =>
        lettering.bytesOf(clock, availableCharacter(font, character)),
      ),
      POINT_BYTES: point,
      JOINS_POINT: lettering.pointCharacters.includes('.'),
      JOINS_COLON: lettering.pointCharacters.includes(':'),
    },
  }
}

function textSections(panel: TextPanel, clock: TextClock, takesMessages: boolean): Section[] {
  const characters = charactersInChip(panel, clock, takesMessages)
  const glyphOf = (character: string): number => Math.max(characters.indexOf(character), 0) + 1
  const encode = (format: string, blinks = false): number[] => [
    ...parseFormat(format).flatMap((token) => {
      if ('name' in token) return [FIRST_NAME + NAME_FIELDS.indexOf(token.name)]
      if ('text' in token)
        return [...(blinks && isSeparator(token) ? [BLINK] : []), glyphOf(token.text)]
      const padding = token.padding ? glyphOf(token.padding) : UNPADDED
      return [FIRST_NUMBER + NUMBER_FIELDS.indexOf(token.number), padding]
    }),
    END,
  ]
  const used = usedNames(clock)
  const names = NAME_FIELDS.flatMap((field) =>
    clock.names[field].map((name) =>
      used.includes(field)
        ? { items: [...charactersOf(name).map(glyphOf), END], comment: name }
        : { items: [END], comment: `${name}, unused` },
    ),
  )
  const message = charactersOf(clock.message?.text ?? '')
    .map(glyphOf)
    .slice(0, MAX_MESSAGE_LENGTH)
  const room = takesMessages ? MAX_MESSAGE_LENGTH : message.length
  const widths = [clock.time.format, clock.date?.format ?? ''].map((format) =>
    widthOf(panel, clock, format),
  )
  const codePoints = glyphTable(characters, (each) =>
    Math.min(each.codePointAt(0)!, UNREACHABLE_CODE_POINT),
  )
  const settings = Array.from({ length: room + 1 }, (_, at) => message[at] ?? END)
  return [
    fontSection(panel, clock, characters),
    {
      comment: `Time: ${clock.time.format}   Date: ${clock.date?.format ?? 'none'}`,
      defines: {
        TIME_FORMAT: encode(clock.time.format, clock.time.blinks),
        DATE_FORMAT: encode(clock.date?.format ?? ''),
        NAMES: { rows: names },
        LINE_CELLS: Math.min(Math.max(panel.characters, room, ...widths), MAX_MESSAGE_LENGTH),
      },
    },
    {
      comment: `Message: ${clock.message?.text ?? 'none'}`,
      defines: {
        MAX_MESSAGE_GLYPHS: room,
        SERIAL_TEXT_COMMAND: takesMessages ? 'SET MESSAGE=' : undefined,
        CODE_POINTS: takesMessages ? codePoints : undefined,
      },
    },
    settingsSection('display', settings, [TEMPLATE, ...characters]),
  ]
}

function scenesSection(panel: TextPanel, clock: TextClock): Section {
  const defines = isSingleCharacter(panel)
    ? { SPELL_LIT_MS, SPELL_DARK_MS, SPELL_REPEATS: clock.repeats }
    : {
        DATE_EVERY_MINUTES: clock.date?.everyMinutes,
        MESSAGE_EVERY_MINUTES: clock.message?.everyMinutes,
        STEPS_PER_SECOND: clock.stepsPerSecond,
        DATE_SECOND,
        MESSAGE_SECOND,
        STILL_SECONDS: STANDING_SECONDS,
      }
  return { comment: 'Scenes', defines }
}

function displaySection(panel: TextPanel, design: TextDesign): Section {
  const pins = panel.roles.flatMap(({ id }) => {
    const name = id.replace(/[A-Z]/g, '_$&').toUpperCase()
    return Object.entries(pinDefines(name, pinOfRole(design, id)))
  })
  return {
    comment: `Display: ${panel.title}`,
    defines: {
      CHARACTERS: panel.characters,
      STEP_LEVELS: stepLevels(panel.steps),
      UART_RECEIVE_ONLY: panel.onlyListens,
      ...Object.fromEntries(pins),
      ...panel.defines,
    },
  }
}

function sharedPart(panel: TextPanel, design: TextDesign): FirmwarePart {
  if (!isSingleCharacter(panel)) {
    const options = { template: TEMPLATE, pollMs: ROW_POLL_MS, modeButton: 'dateButton' }
    return rtcClockFirmware(design, options)
  }
  // The show button repeats while held, as an hour button does.
  const pins = { ...design.pins, hourButton: design.pins.showButton ?? '', minuteButton: '' }
  const options = { template: TEMPLATE, pollMs: SINGLE_POLL_MS, modeButton: 'setButton' }
  return rtcClockFirmware({ ...design, pins }, options)
}

export function textFirmware(panel: TextPanel, design: TextDesign): FirmwarePart {
  const display = withDash(design.display)
  const shared = sharedPart(panel, design)
  const scenes = isSingleCharacter(panel) ? ['scenes-single'] : ['scenes-row', 'message']
  const own = ['app', 'font', 'line', 'screen', ...scenes, `drivers/${display.kind}`]
  return {
    sources: [
      ...own.map((name) => `${TEMPLATE}/${name}.c`),
      ...(panel.sources ?? []),
      ...shared.sources,
    ],
    sections: () => [
      ...shared.sections(),
      displaySection(panel, design),
      scenesSection(panel, display),
      ...textSections(panel, display, boardOf(design).hasUart && !isSingleCharacter(panel)),
    ],
    problems: shared.problems,
  }
}
