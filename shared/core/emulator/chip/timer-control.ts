/** What a timer's two control registers ask of it. */

export type Mode = readonly [shape: 'plain' | 'fast' | 'phase', top: number | 'OCRA' | 'ICR']

/** By the WGM bits. Reserved modes count plainly. */
const MODES: Record<8 | 16, Partial<Record<number, Mode>>> = {
  8: {
    1: ['phase', 0xff],
    2: ['plain', 'OCRA'],
    3: ['fast', 0xff],
    5: ['phase', 'OCRA'],
    7: ['fast', 'OCRA'],
  },
  16: {
    1: ['phase', 0xff],
    2: ['phase', 0x1ff],
    3: ['phase', 0x3ff],
    4: ['plain', 'OCRA'],
    5: ['fast', 0xff],
    6: ['fast', 0x1ff],
    7: ['fast', 0x3ff],
    8: ['phase', 'ICR'],
    9: ['phase', 'OCRA'],
    10: ['phase', 'ICR'],
    11: ['phase', 'OCRA'],
    12: ['plain', 'ICR'],
    14: ['fast', 'ICR'],
    15: ['fast', 'OCRA'],
  },
}

export interface TimerControl {
  mode?: Mode
  /** The prescaler's division. At 0 the timer is stopped. */
  divider: number
  /** The COM bits of compare A and B. */
  actions: number[]
  /** The bits of the second register that force a match of A and of B. They read as 0. */
  forceMasks: number[]
}

export type ReadControl = (first: number, second: number) => TimerControl

/** TCCRnA and TCCRnB. `dividers` go by the clock-select bits. */
export const usualControl =
  (bits: 8 | 16, dividers = [0, 1, 8, 64, 256, 1024, 0, 0]): ReadControl =>
  (a, b) => ({
    mode: MODES[bits][((b >> 1) & 0x0c) | (a & 3)],
    divider: dividers[b & 7]!,
    actions: [a >> 6, (a >> 4) & 3],
    forceMasks: bits === 8 ? [0x80, 0x40] : [],
  })

const [TINY_CTC, TINY_PWM] = [0x80, 0x40]

/** The ATtiny's TCCR1 and GTCCR. Its OCR1C gives the top, as ICR does elsewhere. */
export const tinyTimer1Control: ReadControl = (tccr, gtccr) => ({
  mode:
    (tccr | gtccr) & TINY_PWM ? ['fast', 'ICR'] : tccr & TINY_CTC ? ['plain', 'ICR'] : undefined,
  divider: (1 << (tccr & 0x0f)) >> 1,
  actions: [(tccr >> 4) & 3, (gtccr >> 4) & 3],
  forceMasks: [0x04, 0x08],
})
