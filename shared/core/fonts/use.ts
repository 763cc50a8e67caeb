import type { Frame } from '../../base/frame'
import type { Font, SegmentWiring } from './schema'

/** How a design uses its font. It is all that the Font tab knows about a display. */
export interface FontUse<Design> {
  /** The font. Its kind and size are fixed by the display. */
  font: Font
  withFont(font: Font): Design
  /** For segments: the bits that this display gets. */
  wiring?: SegmentWiring
  /** Present if the segments can be rewired. Undefined restores the board's own wiring. */
  withWiring?(wiring: SegmentWiring | undefined): Design
  /** For dots: the bytes that the chip gets for a glyph's rows. */
  bytesOf?(rows: readonly string[]): number[]
  /** Every character that the clock can come to show, once each. */
  needed: string[]
  /** True if no setting can show a character beyond `needed`, so the editor offers no others. */
  showsOnlyNeeded?: boolean
  /**
   * The character that a window's `pick` shows at that time, if it shows one. `shown` is the light in
   * the preview, where running firmware may have moved on.
   */
  characterAt(pick: number, utcMs: number, shown?: Frame): string | undefined
  /** The colour of a lit segment or dot, as `#rrggbb`. */
  colour: string
  /** A note on how the current font works on this display, shown while it is edited. */
  remark?: string
}
