import type { Problem } from '../../base/problems'
import { DIGITS } from '../../core/fonts/characters'
import { availableCharacter } from '../../core/fonts/fallback'
import { boardOf } from '../../core/hardware/boards'
import { neededCharacters } from './characters'
import { withDash } from './dash'
import { MOST_GLYPHS } from './firmware'
import { parseFormat, unknownFields } from './format'
import { fontOf } from './light'
import { widthOf } from './line'
import type { Panel } from './panel'
import { fitsBoard } from './pins'
import { DATE_SECOND, isSingle, MESSAGE_SECOND, stepsOfTurn } from './scene'
import type { TextClock, TextDesign } from './schema'

/** More would take a single character over ten seconds to spell. */
const MOST_SPELLED = 14
/** The space, the point and the colon are in every firmware. */
const ALWAYS_THERE = 3
const MOST_NAMED = 20

type Found = (Problem | false)[]

function findFormatProblems(panel: Panel, clock: TextClock): Found {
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
  const room = isSingle(panel) ? MOST_SPELLED : panel.characters
  const dateSteps = stepsOfTurn(panel, widthOf(panel, clock, date?.format ?? ''), stepsPerSecond)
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

function findFontProblems(panel: Panel, clock: TextClock): Found {
  const { likeness, joins } = panel.lettering
  const font = fontOf(panel, withDash(clock))
  const needed = neededCharacters(clock)
  const missing = needed.filter((each) => !availableCharacter(font, each) && !joins.includes(each))
  const named = missing.slice(0, MOST_NAMED).join(' ') + (missing.length > MOST_NAMED ? ' …' : '')
  return [
    missing.length > 0 && {
      severity: missing.some((each) => DIGITS.includes(each)) ? 'error' : 'warning',
      code: 'font-missing',
      message: `The ${likeness ? "chip's " : ''}font lacks what the clock needs: ${named}`,
      fix: likeness ? 'Keep to ASCII.' : 'Draw what is missing, or change the text.',
      tab: likeness ? 'text' : 'font',
    },
    needed.length > MOST_GLYPHS - ALWAYS_THERE && {
      severity: 'error',
      code: 'too-many-characters',
      message: `The texts use ${needed.length} different characters, and the firmware holds ${MOST_GLYPHS - ALWAYS_THERE}.`,
      fix: 'Shorten the message or the names.',
      tab: 'text',
    },
  ]
}

function findBoardProblems(panel: Panel, design: TextDesign): Found {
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
    supplyVolts < (panel.leastVolts ?? 0) && {
      ...about,
      severity: 'warning',
      code: 'display-supply',
      message: `This display is rated from ${panel.leastVolts} V, and the ${title} runs on ${supplyVolts} V.`,
      fix: 'Choose a 5 V board.',
    },
  ]
}

export function findTextProblems(panel: Panel, design: TextDesign): Problem[] {
  return [
    ...findBoardProblems(panel, design),
    ...findFormatProblems(panel, design.display),
    ...findFontProblems(panel, design.display),
    ...(panel.problems?.(design) ?? []),
  ].filter((problem) => problem !== false)
}
