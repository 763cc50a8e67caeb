import type { z } from 'zod'
import type { Design } from '../design/schema'
import { dimmer } from '../dimmer/definition'
import { matrixClock } from '../matrix/definition'
import { movement } from '../movement/definition'
import { alnumHt16k33 } from '../textclock/displays/alnum-ht16k33'
import { alnumMax7221 } from '../textclock/displays/alnum-max7221'
import { bubble } from '../textclock/displays/bubble'
import { doubleBubble } from '../textclock/displays/double-bubble'
import { hdsp2534 } from '../textclock/displays/hdsp2534'
import { max6955 } from '../textclock/displays/max6955'
import { numitron } from '../textclock/displays/numitron'
import { scd5583 } from '../textclock/displays/scd5583'
import { vfdIv17 } from '../textclock/displays/vfd-iv17'
import { wordClock } from '../wordclock/definition'
import type { DisplayDefinition } from './definition'

/** Every kind of display. */
const DISPLAYS = [
  wordClock,
  dimmer,
  scd5583,
  alnumHt16k33,
  alnumMax7221,
  max6955,
  hdsp2534,
  doubleBubble,
  bubble,
  numitron,
  vfdIv17,
  matrixClock,
  movement,
] as const

type Schemas<List> = { [Index in keyof List]: List[Index] extends { schema: infer S } ? S : never }

export const DISPLAY_SCHEMAS = DISPLAYS.map(({ schema }) => schema) as unknown as Schemas<
  typeof DISPLAYS
>

export function displayOf(design: Design): DisplayDefinition<z.ZodObject, Design> {
  const definition = DISPLAYS.find(({ schema }) => schema.shape.kind.value === design.display.kind)
  return definition as unknown as DisplayDefinition<z.ZodObject, Design>
}
