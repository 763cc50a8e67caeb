/** The word clock's driver for a chain of WS2812 LEDs: all of its build that knows their kind. */
import { pinDefines, pinOfRole } from '../../../core/firmware/pins'
import type { FirmwarePart } from '../../../core/firmware/recipe'
import { sizeOf } from '../letters/grid'
import type { Word, WordClockDesign } from '../schema'
import { CurrentLimit } from './current-limit'
import { coloursSection } from './firmware-colours'
import { panelSection } from './firmware-panel'
import { findDitheringProblems, findLimitProblems } from './firmware-problems'
import { ledMapOf } from './panel'
import { frameMicroseconds, ledFormat } from './timing'

/** The C behind `word-clock/display.h`, and how long it takes to send one frame. */
export interface LedDriver extends FirmwarePart {
  frameUs: number
}

export function ws2812Driver(design: WordClockDesign, words: Word[]): LedDriver {
  const { display } = design
  const { ledCount } = ledMapOf(display.panel, sizeOf(display.rows))
  const format = ledFormat(display, ledCount)
  const current = new CurrentLimit(display, ledCount, format)
  return {
    frameUs: frameMicroseconds(ledCount, format.channelCount),
    sources: ['word-clock/drivers/ws2812.c', 'word-clock/drivers/ws2812-chain.c', 'lib/colour.c'],
    sections: () => [
      { comment: 'LEDs', defines: pinDefines('LED', pinOfRole(design, 'data')) },
      panelSection(display, ledCount, format),
      coloursSection(display, words, format, current),
    ],
    problems: [
      ...findLimitProblems(display, ledCount, current),
      ...findDitheringProblems(display, ledCount, format),
    ],
  }
}
