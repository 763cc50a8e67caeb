export const PLATE_USES = ['cut', 'print'] as const
export const ENGRAVINGS = ['none', 'letters', 'name'] as const
export const PAPERS = {
  a4: { title: 'A4', widthMm: 210, heightMm: 297 },
  letter: { title: 'Letter', widthMm: 215.9, heightMm: 279.4 },
}

/** Options for one export of the plate. The plate's own dimensions are in the design. */
export interface PlateOptions {
  use: (typeof PLATE_USES)[number]
  /** Draws the plate from the back: for toner towards the LEDs, or for engraving painted glass. */
  mirror: boolean
  /** Applies only to cutting. `letters` engraves the letters whole instead of cutting them out. */
  engrave: (typeof ENGRAVINGS)[number]
  /** Applies only to printing. */
  paper: keyof typeof PAPERS
}
