import type { FirmwarePart } from '../../core/firmware/recipe'
import { settingsSection } from '../../core/firmware/settings'
import { boardOf } from '../../core/hardware/boards'
import { rtcClockFirmware } from '../timekeeping/firmware'
import { colourSetting, inksSection } from './leds/firmware-colours'
import { findColourProblems } from './leds/firmware-problems'
import { ws2812Driver } from './leds/firmware-ws2812'
import { MINUTE_DOT_COUNT } from './leds/panel'
import { sizeOf } from './letters/grid'
import { phrasesSection, usedWords } from './phrases/firmware'
import type { WordClockDesign } from './schema'

export const TEMPLATE = 'word-clock'
const SOURCES = ['app', 'face', 'canvas', 'phrases', 'patterns']

/** The face must have settled 0.7 s after the RTC changes. The rest is left for drawing. */
const SETTLING_MS = 620
const [MIN_POLL_MS, MAX_POLL_MS] = [96, 208]

/** The fewest polls that leave time for the fade. On a very long chain the fade is cut short. */
function timing(wantedFadeMs: number, frameUs: number): { pollMs: number; fadeMs: number } {
  const availableMs = SETTLING_MS - Math.ceil((2 * frameUs) / 1000)
  const fadeMs = Math.min(wantedFadeMs, availableMs - MIN_POLL_MS)
  return { fadeMs, pollMs: Math.min(MAX_POLL_MS, availableMs - fadeMs) }
}

export function wordClockFirmware(design: WordClockDesign): FirmwarePart {
  const { display } = design
  const words = usedWords(display)
  const driver = ws2812Driver(design, words)
  const { pollMs, fadeMs } = timing(display.fadeMs, driver.frameUs)
  const clock = rtcClockFirmware(design, { template: TEMPLATE, pollMs, modeButton: 'colourButton' })
  const own = [...SOURCES, boardOf(design).hasUart ? 'wiring-serial' : 'wiring-button']
  const palette = display.colours.map((hex) => hex.toLowerCase())
  const { width, height } = sizeOf(display.rows)
  const face = {
    FACE_WIDTH: width,
    FACE_HEIGHT: height,
    DOT_COUNT: display.panel.minuteDots === 'none' ? 0 : MINUTE_DOT_COUNT,
    FADE_MS: fadeMs,
  }
  return {
    sources: [...own.map((name) => `${TEMPLATE}/${name}.c`), ...driver.sources, ...clock.sources],
    sections: () => [
      ...clock.sections(),
      settingsSection('display', [colourSetting(display)], [TEMPLATE, ...palette]),
      ...driver.sections(),
      { comment: 'Face', defines: face },
      inksSection(display, words),
      phrasesSection(display, words),
    ],
    problems: [...clock.problems, ...driver.problems, ...findColourProblems(words)],
  }
}
