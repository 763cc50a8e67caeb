export const USES = ['cut', 'print'] as const
export const ENGRAVINGS = ['none', 'letters', 'name'] as const
export const PAPERS = {
  a4: { title: 'A4', widthMm: 210, heightMm: 297 },
  letter: { title: 'Letter', widthMm: 215.9, heightMm: 279.4 },
}

/** How one file of the plate is drawn. What decides the plate itself is in the design. */
export interface PlateOptions {
  use: (typeof USES)[number]
  /** As seen from the back: for toner towards the LEDs, or for engraving painted glass. */
  mirror: boolean
  /** For cutting. `letters` engraves them whole, in place of cutting them. */
  engrave: (typeof ENGRAVINGS)[number]
  /** For printing. */
  paper: keyof typeof PAPERS
}
