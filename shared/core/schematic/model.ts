/** What a display tells the wiring sheet. The sheet adds the board and its supply, and draws it. */
export interface Schematic {
  /**
   * The components from the top of the sheet down: the display's own first, then the shared ones.
   */
  components: SchematicComponent[]
  /** The components' combined peak current. The sheet adds the board's own. */
  peakMa: number
  /** What to know while wiring. The sheet adds the design's problems and the ISP cautions. */
  cautions: string[]
  /** The supply voltage, if it is not the board's usual one. */
  supplyVolts?: number
  chain?: LedChain
}

export interface SchematicComponent {
  /** The part's name, such as "MAX7219". */
  title: string
  /** A few words under the title, such as "I²C address 0x70". */
  detail?: string
  /** A `module` is a box with named terminals, and the default. The others have two terminals. */
  symbol?: 'module' | 'button' | 'sensor' | 'coil' | 'crystal'
  terminals: Terminal[]
  /** Its line in the parts list, if that is not its title. `false`: the builder has it already. */
  listedAs?: string | false
  /** What it needs besides the parts that its terminals name. */
  extras?: PartsListItem[]
}

/** A line of the parts list. Lines with the same name are added up. */
export interface PartsListItem {
  name: string
  count: number
}

export type Rail = 'vcc' | 'ground'

export type Terminal = Destination & {
  /** The terminal's name as printed on the part: `DIN`, `/LOAD (2)`. */
  label: string
  /** A part in the wire, such as "330 Ω resistor". */
  series?: string
  /** A part from the wire to a rail, such as a pull-up. */
  shunt?: { part: string; rail: Rail }
}

type Destination =
  /** The pin that the design gives to this `PinRole`. */
  | { role: string }
  /** A pin that the builder cannot choose, such as `D0` for the UART. */
  | { pin: string }
  | { rail: Rail }
  /** Anything else, in a few words: "DOUT of chip 1", "50 V supply". */
  | { elsewhere: string }

/** Addressable LEDs, to be drawn in their order from the front and from the back. */
export interface LedChain {
  /** The order in words, such as "First LED at top left, in rows, zigzag". */
  summary: string
  /** The cells in chain order. Columns and rows count from the top left, seen from the front. */
  stops: { column: number; row: number; text: string; leds: number[] }[]
}

export const VCC: Terminal = { label: 'VCC', rail: 'vcc' }
export const GROUND: Terminal = { label: 'GND', rail: 'ground' }
