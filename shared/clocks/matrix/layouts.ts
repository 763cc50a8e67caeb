export const MATRIX_SIDE = 8
export const [DIGIT_WIDTH, DIGIT_HEIGHT, DIGIT_PITCH] = [3, 5, 4]

/** A bit for each of a dot's two LEDs, in the order of a frame. */
export const COLOUR_BITS = { green: 1, red: 2, orange: 3 }

/** Where the two digits of the hours, the minutes or the seconds stand. */
export interface DigitPair {
  top: number
  left: number
  colour: keyof typeof COLOUR_BITS
}

export interface MatrixLayout {
  title: string
  /** How many backpacks it has, one below the other. */
  backpacks: number
  pairs: DigitPair[]
  /** Hours and minutes share rows, and their digits move to keep out of each other's way. */
  isShifted: boolean
}

export const LAYOUTS = {
  mixi: {
    title: 'Mixi: four digits on 8×8',
    backpacks: 1,
    pairs: [
      { top: 0, left: 0, colour: 'green' },
      { top: 3, left: 0, colour: 'red' },
    ],
    isShifted: true,
  },
  mondrian: {
    title: 'Mondrian: six digits on 8×16',
    backpacks: 2,
    // The one spare row separates the two colours that are most alike.
    pairs: [
      { top: 0, left: 0, colour: 'red' },
      { top: 5, left: 1, colour: 'green' },
      { top: 11, left: 0, colour: 'orange' },
    ],
    isShifted: false,
  },
} satisfies Record<string, MatrixLayout>

export type LayoutId = keyof typeof LAYOUTS
export const LAYOUT_IDS = Object.keys(LAYOUTS) as [LayoutId, ...LayoutId[]]
