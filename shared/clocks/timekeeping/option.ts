import type { z } from 'zod'
import type { Problem } from '../../base/problems'
import type { RtcDesign } from '../../core/base-design'
import type { PinRole } from '../../core/hardware/pins'
import type { SchematicComponent } from '../../core/schematic/model'
import type { OptionFirmware } from './firmware-options'
import type { OptionEmulation } from './proof/tester'

/** A design, as the option with those fields sees it. */
export type DesignWith<Fields extends z.ZodRawShape> = RtcDesign & {
  rtc: z.infer<z.ZodObject<Fields>>
}

/** An option's switch on the Time page of the Hardware tab. */
interface OptionSwitch {
  /** The option's boolean field in the design's `rtc`. */
  field: string
  label: string
  hint: string
}

/**
 * Something that any clock with an RTC can have, such as a time source. An option is a folder
 * beside this file and a line in `options.ts`. No kind of clock names an option.
 *
 * `isOffered` and `problems` are called for every design with an RTC. Everything after `isFitted`
 * applies only to a design that has the option.
 */
export interface TimekeepingOption<
  Fields extends z.ZodRawShape = z.ZodRawShape,
  Design = RtcDesign,
> {
  /** The option's name in a sentence, as in "Set up …". */
  title: string
  /** The option's fields in the design's `rtc`. Each must be optional, so that saved designs open. */
  fields: Fields
  /** True if the option sets the RTC. Its emulation then has a `timeSource`. */
  isTimeSource?: boolean
  control: OptionSwitch
  /** Whether the window shows `control`. An option that is switched on must be offered. */
  isOffered(design: Design): boolean
  /** Includes a design that asks for the option on a board that cannot have it. */
  problems(design: Design): Problem[]
  /** Whether the design asks for the option, and its board can have it. */
  isFitted(design: Design): boolean
  /** The pins that the builder chooses for the option, after those of the display. */
  pinRoles?(design: Design): PinRole[]
  /** The option's C files, hooks and macros, and its block of the EEPROM if it stores settings. */
  firmware(design: Design): OptionFirmware
  /** The option's parts, for the wiring sheet. */
  components(design: Design): SchematicComponent[]
  /** What the builder must do before the computer uses the board's serial port. */
  serialCaution?: string
  /** Models of the option's parts, and its cases for the proof. Use a dynamic import. */
  emulation(): Promise<OptionEmulation>
}
