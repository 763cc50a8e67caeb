import type { DisplayDefinition } from '../definition'
import { wordClockFirmware } from './firmware'
import { wordClockFace } from './front/face'
import { wordClockEmitters, wordClockFrame, wordClockLightAtLevel } from './leds/light'
import { findFaceProblems } from './letters/problems'
import { drawLitGrid, readPhrase } from './lit-words'
import { WORD_CLOCK_ROLES, wordClockIspCautions, wordClockPins } from './pins'
import { wordClockSchema } from './schema'
import { wordClockSchematic } from './schematic'

export const wordClock: DisplayDefinition<typeof wordClockSchema> = {
  schema: wordClockSchema,
  title: 'Word clock',
  tabs: ['face', 'dimming', 'hardware', 'make'],
  pinRoles: () => WORD_CLOCK_ROLES,
  defaultPins: wordClockPins,
  problems: ({ display }) => findFaceProblems(display),
  emitters: wordClockEmitters,
  frame: wordClockFrame,
  lightAtLevel: wordClockLightAtLevel,
  brightnessCapHint: 'The cap is the current limit, under Face, Colour.',
  reading: readPhrase,
  drawText: drawLitGrid,
  face: wordClockFace,
  firmware: wordClockFirmware,
  emulation: async () => (await import('./emulation')).wordClockEmulation(),
  schematic: wordClockSchematic,
  ispCautions: wordClockIspCautions,
}
