import type { z } from 'zod'
import type { Design } from '../design/schema'
import { dimmer } from '../dimmer/definition'
import { movement } from '../movement/definition'
import { wordClock } from '../wordclock/definition'
import type { DisplayDefinition } from './definition'

/** Every kind of display. */
const DISPLAYS = [wordClock, dimmer, movement] as const

type Schemas<List> = { [Index in keyof List]: List[Index] extends { schema: infer S } ? S : never }

export const DISPLAY_SCHEMAS = DISPLAYS.map(({ schema }) => schema) as unknown as Schemas<
  typeof DISPLAYS
>

export function displayOf(design: Design): DisplayDefinition<z.ZodObject, Design> {
  const definition = DISPLAYS.find(({ schema }) => schema.shape.kind.value === design.display.kind)
  return definition as unknown as DisplayDefinition<z.ZodObject, Design>
}
