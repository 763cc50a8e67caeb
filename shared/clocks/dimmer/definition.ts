import type { DisplayDefinition } from '../definition'
import { dimmerFrame, drawDigits, EMITTERS, readDigits } from './digits'
import { DIMMER_FACE } from './face'
import { dimmerFirmware } from './firmware'
import {
  DIMMER_ROLES,
  dimmerPins,
  dimmerSchematic,
  findSupplyProblems,
  ISP_CAUTION,
} from './hardware'
import { BRIGHT_US, outputUs } from './pulses'
import { dimmerSchema, type DimmerDesign } from './schema'

export const dimmer: DisplayDefinition<typeof dimmerSchema, DimmerDesign> = {
  schema: dimmerSchema,
  title: 'Night dimmer',
  tabs: ['dimming', 'scope', 'hardware', 'make'],
  lacks: ['rtc'],
  pinRoles: () => DIMMER_ROLES,
  defaultPins: dimmerPins,
  problems: findSupplyProblems,
  emitters: () => EMITTERS,
  frame: dimmerFrame,
  lightAtLevel: (design) => (level) => outputUs(design, level, BRIGHT_US) / BRIGHT_US,
  reading: (_, { utcMs }) => readDigits(utcMs),
  drawText: (_, { utcMs }) => drawDigits(utcMs),
  face: () => DIMMER_FACE,
  firmware: dimmerFirmware,
  emulation: async () => (await import('./emulation')).dimmerEmulation,
  schematic: dimmerSchematic,
  ispCautions: () => [ISP_CAUTION],
}
