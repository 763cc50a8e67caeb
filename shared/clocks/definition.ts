import type { z } from 'zod'
import type { Emitters, Frame, Moment } from '../base/frame'
import type { Problem, TabId } from '../base/problems'
import type { DesignOf } from '../core/base-design'
import type { FirmwarePart } from '../core/firmware/recipe'
import type { FontUse } from '../core/fonts/use'
import type { Face } from '../core/geometry/model'
import type { Board } from '../core/hardware/boards'
import type { PinRole } from '../core/hardware/pins'
import type { Schematic } from '../core/schematic/model'
import type { Emulation } from './emulation'

/** All that Clockwright knows about one kind of display. `design/displays.ts` names each definition once. */
export interface DisplayDefinition<Schema extends z.ZodObject, Design = DesignOf<z.infer<Schema>>> {
  /** The design's `display`. Its `kind` is a literal. */
  schema: Schema
  title: string
  tabs: readonly TabId[]
  /** Its design then has no fields for these. It names its own type as `Design`, with `DesignOf`. */
  lacks?: readonly ('rtc' | 'dimming')[]
  /** For a chip that keeps time by its own watch crystal. Its design then has this `crystalHz`. */
  crystalHz?: number
  pinRoles(design: Design): PinRole[]
  defaultPins(board: Board): Record<string, string>
  problems(design: Design): Problem[]
  emitters(design: Design): Emitters
  /** What the clock shows, straight from the design. The firmware must agree with it. */
  frame(design: Design, moment: Moment): Frame
  /**
   * The display's real steps: for a level from 0 to 65535, the linear share of full light that
   * `frame` gives. It never falls as the level rises. Every display that dims has it.
   */
  lightAtLevel?(design: Design): (level: number) => number
  /** Names the setting that keeps `lightAtLevel` below 1, for when the dimming curve asks for more. */
  brightnessCapHint?: string
  /** What it says at that moment, on one line. */
  reading(design: Design, moment: Moment): string
  /** The face at that moment, drawn as text. */
  drawText(design: Design, moment: Moment): string
  /** Any frame as rows of text, where a grid of the face's windows would not do. */
  drawFrame?(design: Design, frame: Frame): string[]
  /** Its shape, for the previews. */
  face(design: Design): Face
  /** For a display that draws with a font of the design's, and not with its chip's own. */
  font?(design: Design): FontUse<Design>
  firmware(design: Design): FirmwarePart
  /** Its parts and its proof. A dynamic import, so that only the emulator loads them. */
  emulation(): Promise<Emulation<Design>>
  /** Its parts and their terminals, for the wiring sheet. */
  schematic(design: Design): Schematic
  /** What to do, or to know, before the chip is programmed in circuit. */
  ispCautions(design: Design): string[]
  /** Whether its board uses the TX pin, so that the clock takes commands but cannot reply. */
  onlyListens?(design: Design): boolean
}
