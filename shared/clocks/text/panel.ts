/** What a text display tells the template about itself. `defineTextDisplay` does the rest. */
import type { Emitters } from '../../base/frame'
import type { Problem } from '../../base/problems'
import type { Circuit } from '../../core/emulator/circuit'
import type { I2cBus } from '../../core/emulator/parts/i2c-bus'
import type { Section } from '../../core/firmware/header'
import type { Face } from '../../core/geometry/model'
import type { PinRole } from '../../core/hardware/pins'
import type { EmitterColour } from '../../core/photometry/emitter-colours'
import type { SchematicComponent, Terminal } from '../../core/schematic/model'
import type { Lettering } from './lettering'
import type { TextDesign } from './schema'

export interface TextDisplay<Kind extends string = string> {
  /**
   * The design's `display.kind`, and the name of its driver in
   * `firmware-templates/text-clock/drivers/`.
   */
  kind: Kind
  title: string
  /** The variants by id. All must have the same kind of font. The first gives the default pins. */
  variants: Record<string, TextPanel>
  /**
   * A dynamic import, so that only the emulator loads it. Without one, the clock can be designed,
   * built and flashed, but not emulated or proven.
   */
  model?(): Promise<TextDisplayModel>
}

/** The emulator's model of the display's chips. Emitters are counted character by character. */
export interface TextDisplayModel {
  wire(circuit: Circuit, design: TextDesign, bus: I2cBus | undefined): void
}

/** One variant of a display. */
export interface TextPanel {
  title: string
  /** The number of characters. With only one, the clock shows the time a character at a time. */
  characters: number
  /** Time formats that suit the variant, the default first. */
  timeFormats: readonly string[]
  lettering: Lettering
  /** The positions that have a decimal point, if not all do. */
  pointsAt?: readonly number[]
  colours: Record<string, EmitterColour>
  /** The brightness steps as shares of full light, ascending. */
  steps: readonly number[]
  /** With more emitters lit than this, the driver does not use the top step. */
  maxLitAtFull?: number
  /** The current of one emitter at full light, averaged over the scan. */
  emitterMa: number
  idleMa: number
  pulsing: Emitters['pulsing']
  minVolts?: number
  /**
   * The display's pin roles. The driver knows each by its id in capitals: `segmentA` is
   * `SEGMENT_A`.
   */
  roles: PinRole[]
  /** Its usual pins on an Arduino, buttons and sensor included. */
  pins: Record<string, string>
  /** True if its driver uses Timer1 as a 16-bit counter. */
  needs16BitTimer?: boolean
  /** The board uses the TX pin, so the clock cannot reply. */
  onlyListens?: boolean
  /** What the driver needs besides the template's own files and macros. */
  sources?: string[]
  defines?: Section['defines']
  face(colour: EmitterColour): Face
  components: SchematicComponent[]
  /** Where the terminal of an optional role goes while that role has no pin. */
  withoutPin?: Record<string, Terminal>
  /** Warnings for the wiring sheet. */
  cautions?: string[]
  ispCautions?: string[]
  problems?(design: TextDesign): Problem[]
}

export const output = (id: string, title: string): PinRole => ({ id, title, needs: 'output' })

export const FORMATS_OF_4 = ['%H%M', '%l%M']
export const FORMATS_OF_4_WITH_POINTS = ['%H.%M', '%l.%M']
export const FORMATS_OF_6_WITH_POINTS = ['%H.%M.%S', '%l.%M.%S', '%H.%M', '%l.%M%p']
export const FORMATS_OF_8 = ['%H:%M:%S', '%l:%M:%S', '%H:%M', '%l:%M %p']
