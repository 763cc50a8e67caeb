import type { Section } from '../../../core/firmware/header'
import { sizeOf } from '../letters/grid'
import type { WordClock } from '../schema'
import type { LedFormat } from './colour'
import { chainLines, MINUTE_DOT_COUNT } from './panel'
import { DITHER_CYCLE_US, frameMicroseconds } from './timing'

/** For `word-clock/panel.c`, which walks the cells in the chain's order by constant steps. */
export function panelSection(display: WordClock, ledCount: number, format: LedFormat): Section {
  const { panel } = display
  const size = sizeOf(display.rows)
  const lines = chainLines(panel, size)
  const [first, second] = [lines[0]!, lines[1]!]
  return {
    comment: `Panel: from the ${panel.firstLed}, in ${panel.runs}`,
    defines: {
      FACE_WIDTH: size.width,
      FACE_HEIGHT: size.height,
      DOT_COUNT: panel.minuteDots === 'none' ? 0 : MINUTE_DOT_COUNT,
      LED_COUNT: ledCount,
      LED_CHANNELS: format.channelCount,
      DITHER_DEPTH: format.ditherDepth,
      TICK_HOOK_US: format.ditherDepth > 1 ? DITHER_CYCLE_US / format.ditherDepth : undefined,
      PANEL_FRAME_US: frameMicroseconds(ledCount, format.channelCount),
      PANEL_LINES: lines.length,
      PANEL_LINE_CELLS: first.length,
      PANEL_FIRST_CELL: first[0],
      PANEL_STEP_ALONG: first[1]! - first[0]!,
      PANEL_STEP_TO_NEXT_LINE: second[0]! - first.at(-1)!,
      PANEL_ZIGZAG: panel.zigzag,
      PANEL_LEDS_PER_CELL: panel.ledsPerCell,
      PANEL_SPARES_AT_START: panel.sparesAtStart,
      PANEL_SPARES_BETWEEN_CELLS: panel.sparesBetweenCells,
      PANEL_SPARES_BETWEEN_LINES: panel.sparesBetweenLines,
      PANEL_DOTS_FIRST: panel.minuteDots === 'before',
    },
  }
}
