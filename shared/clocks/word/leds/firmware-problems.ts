import type { Problem } from '../../../base/problems'
import type { Word, WordClock } from '../schema'
import type { LedFormat } from './colour'
import { DARK_LED_MA, type CurrentLimit } from './current-limit'
import { MAX_WORD_COLOURS, wordColours } from './firmware-colours'

export function findLimitProblems(
  { colours, currentLimitMa }: WordClock,
  ledCount: number,
  current: CurrentLimit,
): Problem[] {
  const minMa = Math.ceil(Math.max(...colours.map((hex) => current.peakMa(hex, 1))))
  if (minMa <= currentLimitMa) return []
  return [
    {
      severity: 'warning',
      code: 'current-limit',
      message: `The limit of ${currentLimitMa} mA cannot be kept: ${ledCount} LEDs draw about ${ledCount * DARK_LED_MA} mA when dark, and ${minMa} mA at their dimmest. The face will stay that dim.`,
      fix: 'Raise the current limit to what the supply can give.',
      tab: 'face',
      field: 'currentLimitMa',
    },
  ]
}

export function findDitheringProblems(
  { dithering }: WordClock,
  ledCount: number,
  { ditherDepth }: LedFormat,
): Problem[] {
  if (!dithering || ditherDepth > 1) return []
  return [
    {
      severity: 'warning',
      code: 'dithering-too-slow',
      message: `${ledCount} LEDs take too long to send for dithering at 100 Hz, so the firmware leaves it out.`,
      fix: 'Turn dithering off. A darker front also makes the nights dimmer.',
      tab: 'face',
      field: 'dithering',
    },
  ]
}

export function findColourProblems(words: Word[]): Problem[] {
  const count = wordColours(words).length
  if (count <= MAX_WORD_COLOURS) return []
  return [
    {
      severity: 'error',
      code: 'too-many-colours',
      message: `The words have ${count} colours of their own, and the firmware holds ${MAX_WORD_COLOURS}.`,
      fix: 'Let some words share a colour.',
      tab: 'face',
      field: 'wordColours',
    },
  ]
}
