import type { z } from 'zod'
import type { DisplayDefinition } from '../clocks/definition'
import { dimmer } from '../clocks/dimmer/definition'
import { matrixClock } from '../clocks/matrix/definition'
import { movement } from '../clocks/movement/definition'
import { alnumHt16k33 } from '../clocks/text/displays/alnum-ht16k33'
import { alnumMax7221 } from '../clocks/text/displays/alnum-max7221'
import { bubble } from '../clocks/text/displays/bubble'
import { doubleBubble } from '../clocks/text/displays/double-bubble'
import { hdsp2534 } from '../clocks/text/displays/hdsp2534'
import { max6955 } from '../clocks/text/displays/max6955'
import { numitron } from '../clocks/text/displays/numitron'
import { scd5583 } from '../clocks/text/displays/scd5583'
import { vfdIv17 } from '../clocks/text/displays/vfd-iv17'
import { optionPinRoles } from '../clocks/timekeeping/options'
import { wordClock } from '../clocks/word/definition'
import type { BaseDesign, DesignOf } from '../core/base-design'
import type { PinRole } from '../core/hardware/pins'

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

export function displayOf<Design extends DesignOf<{ kind: string }, BaseDesign>>(
  design: Design,
): DisplayDefinition<z.ZodObject, Design> {
  const definition = DISPLAYS.find(({ schema }) => schema.shape.kind.value === design.display.kind)
  return definition as unknown as DisplayDefinition<z.ZodObject, Design>
}

/** Every job that the design may give to a pin: those of its display, then those of its options. */
export function pinRolesOf(design: DesignOf<{ kind: string }, BaseDesign>): PinRole[] {
  return [...displayOf(design).pinRoles(design), ...optionPinRoles(design)]
}
