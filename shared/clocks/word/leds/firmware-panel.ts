import type { Section } from '../../../core/firmware/header'
import { sizeOf } from '../letters/grid'
import type { WordClock } from '../schema'
import type { LedFormat } from './colour'
import { chainLines } from './panel'
import { DITHER_CYCLE_US, frameMicroseconds } from './timing'

/** For `word-clock/drivers/ws2812-chain.c`, which follows the chain by constant steps. */
export function panelSection(display: WordClock, ledCount: number, format: LedFormat): Section {
  const { panel } = display
  const lines = chainLines(panel, sizeOf(display.rows))
  const [first, second] = [lines[0]!, lines[1]!]
  return {
    comment: `Panel: from the ${panel.firstLed}, in ${panel.runs}`,
    defines: {
      LED_COUNT: ledCount,
      LED_CHANNELS: format.channelCount,
      DITHER_DEPTH: format.ditherDepth,
      FAST_TICK_US: format.ditherDepth > 1 ? DITHER_CYCLE_US / format.ditherDepth : undefined,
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
