import type { Problem } from '../../base/problems'
import { DIGITS } from '../../core/fonts/characters'
import { availableCharacter } from '../../core/fonts/fallback'
import { boardOf } from '../../core/hardware/boards'
import { neededCharacters } from './characters'
import { withDash } from './dash'
import { MAX_FIRMWARE_GLYPHS } from './firmware'
import { parseFormat, unknownFields } from './format'
import { fontOf } from './light'
import { widthOf } from './line'
import type { TextPanel } from './panel'
import { fitsBoard } from './pins'
import { DATE_SECOND, isSingleCharacter, MESSAGE_SECOND, interludeSteps } from './scene'
import type { TextClock, TextDesign } from './schema'

/** A one-character display would take over ten seconds to show more than this. */
const MAX_SPELLED_CHARACTERS = 14
/** The space, the point and the colon are in every firmware. */
const RESERVED_GLYPHS = 3
const MAX_NAMED = 20

type OptionalProblems = (Problem | false)[]

function findFormatProblems(panel: TextPanel, clock: TextClock): OptionalProblems {
  const { time, date, stepsPerSecond = 0 } = clock
  const about = (part: string, severity: Problem['severity'] = 'error') =>
    ({ severity, tab: 'text', field: `${part}.format` }) as const
  const unknown = Object.entries({ time, date }).flatMap(([part, settings]) =>
    unknownFields(settings?.format ?? '')
      .slice(0, 1)
      .map((piece) => ({
        ...about(part),
        code: 'format-unknown',
        message: `The ${part} format has "${piece}", which is no field.`,
        fix: 'Use a field from the list, or %% for a percent sign.',
      })),
  )
  const width = widthOf(panel, clock, time.format)
  const room = isSingleCharacter(panel) ? MAX_SPELLED_CHARACTERS : panel.characters
  const dateSteps = interludeSteps(panel, widthOf(panel, clock, date?.format ?? ''), stepsPerSecond)
  return [
    ...unknown,
    width > room && {
      ...about('time'),
      code: 'time-too-wide',
      message: `The time takes up to ${width} characters, and there is room for ${room}.`,
      fix: `Shorten its format, for example to ${panel.timeFormats[0]}.`,
    },
    parseFormat(time.format).every((token) => 'text' in token) && {
      ...about('time', 'warning'),
      code: 'time-not-shown',
      message: 'The time format has no field, so the display never changes.',
      fix: `Use one such as ${panel.timeFormats[0]}.`,
    },
    dateSteps > (MESSAGE_SECOND - DATE_SECOND) * stepsPerSecond && {
      ...about('date', 'warning'),
      code: 'date-too-long',
      message: `The longest date does not scroll through in its ${MESSAGE_SECOND - DATE_SECOND} seconds.`,
      fix: 'Shorten its format, or scroll faster.',
    },
  ]
}

function findFontProblems(panel: TextPanel, clock: TextClock): OptionalProblems {
  const { builtInFont, pointCharacters } = panel.lettering
  const font = fontOf(panel, withDash(clock))
  const needed = neededCharacters(clock)
  const missing = needed.filter(
    (each) => !availableCharacter(font, each) && !pointCharacters.includes(each),
  )
  const named = missing.slice(0, MAX_NAMED).join(' ') + (missing.length > MAX_NAMED ? ' …' : '')
  return [
    missing.length > 0 && {
      severity: missing.some((each) => DIGITS.includes(each)) ? 'error' : 'warning',
      code: 'font-missing',
      message: `The ${builtInFont ? "chip's " : ''}font lacks what the clock needs: ${named}`,
      fix: builtInFont ? 'Keep to ASCII.' : 'Draw what is missing, or change the text.',
      tab: builtInFont ? 'text' : 'font',
    },
    needed.length > MAX_FIRMWARE_GLYPHS - RESERVED_GLYPHS && {
      severity: 'error',
      code: 'too-many-characters',
      message: `The texts use ${needed.length} different characters, and the firmware holds ${MAX_FIRMWARE_GLYPHS - RESERVED_GLYPHS}.`,
      fix: 'Shorten the message or the names.',
      tab: 'text',
    },
  ]
}

function findBoardProblems(panel: TextPanel, design: TextDesign): OptionalProblems {
  const board = boardOf(design)
  const { title, supplyVolts } = board
  const about = { tab: 'hardware', field: 'board' } as const
  return [
    !fitsBoard(panel, board) && {
      ...about,
      severity: 'error',
      code: 'board-too-small',
      message: `The ${title} has too few pins for this display.`,
      fix: 'Choose a board with an ATmega328P.',
    },
    supplyVolts < (panel.minVolts ?? 0) && {
      ...about,
      severity: 'warning',
      code: 'display-supply',
      message: `This display is rated from ${panel.minVolts} V, and the ${title} runs on ${supplyVolts} V.`,
      fix: 'Choose a 5 V board.',
    },
  ]
}

export function findTextProblems(panel: TextPanel, design: TextDesign): Problem[] {
  return [
    ...findBoardProblems(panel, design),
    ...findFormatProblems(panel, design.display),
    ...findFontProblems(panel, design.display),
    ...(panel.problems?.(design) ?? []),
  ].filter((problem) => problem !== false)
}
