import type { z } from 'zod'
import type { Emitters, Frame, Moment } from '../base/frame'
import type { Problem, TabId } from '../base/problems'
import type { DesignOf } from '../core/base-design'
import type { FirmwarePart } from '../core/firmware/recipe'
import type { FontUse } from '../core/fonts/use'
import type { Face } from '../core/geometry/model'
import type { Board } from '../core/hardware/boards'
import type { PinAssignment, PinRole } from '../core/hardware/pins'
import type { Schematic } from '../core/schematic/model'
import type { Emulation } from './emulation'

/**
 * All that Clockwright knows about one kind of display. To add a kind, write one of these and a C
 * driver, and add it to the list in `design/displays.ts`. The previews, the checks, the compiler,
 * the proof and the wiring sheet are handed the definition, and never ask which kind it is.
 *
 * A display that shows characters need not write it out: `text/define.ts` makes one from a short
 * description. `docs/adding-a-display.md` goes through both ways.
 *
 * Every method is a pure function of a design that has passed its schema. The design may still have
 * problems, such as a missing pin, because the builder sees it while editing: report those in
 * `problems`, and do not throw.
 *
 * @typeParam Schema The schema of the design's `display` field.
 * @typeParam Design The whole design. By default it has an RTC, a time zone and dimming.
 */
export interface DisplayDefinition<Schema extends z.ZodObject, Design = DesignOf<z.infer<Schema>>> {
  // The design

  /** The schema of the design's `display` field. Its `kind`, a literal, selects this definition. */
  schema: Schema
  /** The kind's name for the builder, such as "Word clock". */
  title: string
  /** The workbench's tabs for this kind, from the top down. A design opens on the first. */
  tabs: readonly TabId[]
  /**
   * The common parts that this kind does without. Its designs must leave out their fields: `rtc`
   * and `timezone`, or `dimming`. Say the same in the `Design` type, with `DesignOf`.
   */
  lacks?: readonly ('rtc' | 'dimming')[]
  /** For a chip that keeps time by its own watch crystal. Its designs must have this `crystalHz`. */
  crystalHz?: number
  /**
   * What is wrong with the display's own settings, each with its cause and its cure. It runs after
   * every edit. The pins, the RTC and the timekeeping options are checked elsewhere.
   */
  problems(design: Design): Problem[]

  // The picture

  /** What a frame is made of: how many LEDs, segments or dots, their colours and their current. */
  emitters(design: Design): Emitters
  /**
   * The light of every emitter at that time and room light, worked out from the design alone. The
   * preview draws it, and the proof holds the compiled firmware to it.
   */
  frame(design: Design, moment: Moment): Frame
  /**
   * The display's real brightness steps, for the Dimming tab. The function takes a level from 0 to
   * 65535, and gives the linear share of full light, from 0 to 1, that `frame` has at that level.
   * It must never fall as the level rises. Required of every display that dims.
   */
  lightAtLevel?(design: Design): (level: number) => number
  /** Names the setting that keeps `lightAtLevel` below 1, for when the dimming curve asks for more. */
  brightnessCapHint?: string
  /** The clock's shape in millimetres, and where each emitter's light comes out, for the previews. */
  face(design: Design): Face
  /** What a person would read from the face at that moment, on one line: "HALF PAST TEN". */
  reading(design: Design, moment: Moment): string
  /** The face at that moment as lines of text, for the `show` command. */
  drawText(design: Design, moment: Moment): string
  /**
   * Any frame as rows of text, to show how the firmware differs when the proof fails. Without it,
   * the frame is drawn as a grid of the face's windows.
   */
  drawFrame?(design: Design, frame: Frame): string[]
  /**
   * The design's font, and how to replace it, for the Font tab and for imports and exports. Leave it
   * out if the display has no characters, or draws them with its chip's own font.
   */
  font?(design: Design): FontUse<Design>

  // The hardware

  /**
   * Every job that the design may give to a pin, in the order of the Hardware tab. Include the RTC,
   * the buttons and the light sensor. The timekeeping options add their own.
   */
  pinRoles(design: Design): PinRole[]
  /** The pins that a design gets when it moves to a board of another pinout. Use `assignPins`. */
  defaultPins(board: Board): PinAssignment
  /** The parts and their terminals, for the wiring sheet. The sheet adds the board and the supply. */
  schematic(design: Design): Schematic
  /** What the builder must do or know before programming the chip in circuit. Often nothing. */
  ispCautions(design: Design): string[]
  /** True if the display takes the UART's TX pin, so that the clock obeys commands but cannot reply. */
  onlyListens?(design: Design): boolean

  // The firmware

  /** The C files to compile, and the contents of `design.h`. With an RTC, use `rtcClockFirmware`. */
  firmware(design: Design): FirmwarePart
  /**
   * Models of the parts, for the emulator, and the cases of the proof. With an RTC, use
   * `rtcClockEmulation`. Load it by a dynamic import, so that the editors start without it.
   */
  emulation(): Promise<Emulation<Design>>
}
