import type { Frame } from '../../base/frame'
import type { Font, Wiring } from './schema'

/** How a design uses its font. It is all that the Font tab knows about a display. */
export interface FontUse<Design> {
  /** Its kind and size are the display's, and must stay. */
  font: Font
  withFont(font: Font): Design
  /** For segments: the bits that this display gets. */
  wiring?: Wiring
  /** Where a builder may have wired the segments in another order. Without one, the board's own. */
  withWiring?(wiring: Wiring | undefined): Design
  /** For dots: the bytes that the chip gets for a glyph's rows. */
  bytesOf?(rows: readonly string[]): number[]
  /** Every character that the clock can come to show, once each. */
  needed: string[]
  /** No setting can make it show any other, so the editor offers no others. */
  showsOnlyNeeded?: boolean
  /**
   * The character that a window's `pick` shows at that time, if it shows one. `shown` is the light in
   * the preview, where running firmware may have moved on.
   */
  characterAt(pick: number, utcMs: number, shown?: Frame): string | undefined
  /** The colour of a lit segment or dot, as `#rrggbb`. */
  colour: string
  /** What the display makes of the font as it stands, to be shown while it is edited. */
  remark?: string
}
