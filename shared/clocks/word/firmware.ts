import { pinDefines, pinOfRole } from '../../core/firmware/pins'
import type { FirmwarePart } from '../../core/firmware/recipe'
import { boardOf } from '../../core/hardware/boards'
import { rtcClockFirmware } from '../timekeeping/firmware'
import { settingsSection } from '../timekeeping/firmware-settings'
import { CurrentLimit } from './leds/current-limit'
import { colourSetting, coloursSection } from './leds/firmware-colours'
import { panelSection } from './leds/firmware-panel'
import {
  findColourProblems,
  findDitheringProblems,
  findLimitProblems,
} from './leds/firmware-problems'
import { wiringOf } from './leds/panel'
import { frameMicroseconds, ledFormat } from './leds/timing'
import { sizeOf } from './letters/grid'
import { phrasesSection, usedWords } from './phrases/firmware'
import type { WordClockDesign } from './schema'

export const TEMPLATE = 'word-clock'
const SOURCES = ['main', 'face', 'canvas', 'phrases', 'patterns', 'panel']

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
  const { ledCount } = wiringOf(display.panel, sizeOf(display.rows))
  const format = ledFormat(display, ledCount)
  const current = new CurrentLimit(display, ledCount, format)
  const words = usedWords(display)
  const { pollMs, fadeMs } = timing(
    display.fadeMs,
    frameMicroseconds(ledCount, format.channelCount),
  )
  const clock = rtcClockFirmware(design, { template: TEMPLATE, pollMs, modeButton: 'colourButton' })
  const own = [...SOURCES, boardOf(design).hasUart ? 'wiring-serial' : 'wiring-button']
  const palette = display.colours.map((hex) => hex.toLowerCase())
  return {
    sources: [...own.map((name) => `${TEMPLATE}/${name}.c`), 'lib/colour.c', ...clock.sources],
    sections: () => [
      ...clock.sections(),
      settingsSection([colourSetting(display)], [TEMPLATE, ...palette]),
      {
        comment: 'LEDs',
        defines: { ...pinDefines('LED', pinOfRole(design, 'data')), FADE_MS: fadeMs },
      },
      panelSection(display, ledCount, format),
      coloursSection(display, words, format, current),
      phrasesSection(display, words),
    ],
    problems: [
      ...clock.problems,
      ...findLimitProblems(display, ledCount, current),
      ...findDitheringProblems(display, ledCount, format),
      ...findColourProblems(words),
    ],
  }
}
