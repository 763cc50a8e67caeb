/** What a display gives to the emulator, and what it gets. Types only: importing it loads nothing. */
import type { Wire } from './chip/port'
import type { Fail } from './fault'
import type { LightMeter } from './light-meter'
import type { Rtc } from './rtc'

export type { Wire }

/**
 * `utcMs` is the time that the clock was last set to, and `skippedMs` a stretch that has just passed
 * without the program. Any other name is the id of a button (1 is pressed) or of a selector.
 */
export type InputName = 'roomLux' | 'utcMs' | 'skippedMs' | (string & {})

/** A newly powered board, to which parts attach. They last until the power is cut. */
export interface Circuit {
  /** Since power-up. */
  readonly nowUs: number
  /** How long one of the chip's cycles lasts. */
  readonly cycleUs: number
  /** The true time, as a satellite would give it, whatever the RTC holds. */
  readonly utcMs: number
  /** For what a power cut leaves as it is, such as where the hands stand. */
  readonly kept: Map<string, number>
  readonly light: LightMeter
  /** The RTC outlasts a power cut. A clock without one leaves it unwired. */
  readonly rtc: Rtc
  /** The pin of one of the design's roles, unless that part is not fitted. */
  pin(role: string): Wire | undefined
  after(delayUs: number, callback: () => void): void
  /** Sends to the chip's UART at 9600 baud. */
  sendSerial(text: string): void
  /** Calls `listener` at once, with 0 if the input was never set, and then on each change. */
  onInput(name: InputName, listener: (value: number) => void): void
  /** Offers a measurement besides the light, such as a pulse width or a count of ticks. */
  measure(name: string, read: () => number): void
  /** Reports a fault, which stops the chip. */
  fail: Fail
}

export interface Button {
  id: string
  title: string
  /** For a button that lights a dark face: what the preview says while the face is dark. */
  darkHint?: string
}

/** An input with a few settings. Its value is the index of the chosen one, at first 0. */
export interface Selector {
  id: string
  title: string
  choices: string[]
}

/** The emulator's models of one kind of clock. */
export interface ClockParts<Design> {
  /** Attaches models of all the clock's parts. */
  wire(circuit: Circuit, design: Design): void
  buttons(design: Design): Button[]
  selectors?(design: Design): Selector[]
  /** From power-up until the face is there. The preview skips this much for a new build. */
  startMs: number
}
