/**
 * Models the Capello clock: its controller drives the dimmer's inputs, and its digits show the
 * outputs.
 */
import { MS_PER_MINUTE } from '../../base/time/units'
import type { Circuit, Wire } from '../../core/emulator/circuit'
import { isPulledLow, onAnyChange } from '../../core/emulator/parts/serial-lines'
import { LEDS, litLeds, pairOf } from './digits'
import {
  BRIGHT_US,
  BRIGHTNESS_BUTTON,
  INPUT_WIDTHS_US,
  measureName,
  DIGIT_PAIRS,
  SCAN_US,
  type DimmerPulse,
} from './pulses'

const DRIVER_OHMS = 100
/** A program needs a few instructions to see that an input has ended. */
const GRACE_US = 2

class DigitPair {
  last: DimmerPulse = { inputUs: 0, outputUs: 0, delayUs: 0 }
  private current = this.last
  private inputFellAtUs?: number
  private onSinceUs?: number

  constructor(
    private readonly circuit: Circuit,
    private readonly name: string,
    private readonly input: Wire,
    private readonly output: Wire,
    private readonly isOtherOn: () => boolean,
  ) {
    input.tie(1, DRIVER_OHMS)
    onAnyChange([output], () => this.onOutputChange())
  }

  /** Sends one pulse, and calls back once `last` holds it. */
  scan(inputUs: number, done: () => void): void {
    const { circuit, input } = this
    this.current = { inputUs, outputUs: 0, delayUs: 0 }
    this.inputFellAtUs = circuit.nowUs
    input.tie(0, DRIVER_OHMS)
    circuit.after(inputUs, () => input.tie(1, DRIVER_OHMS))
    circuit.after(inputUs + GRACE_US, () => {
      this.inputFellAtUs = undefined
      if (isPulledLow(this.output) || this.current.outputUs > inputUs)
        this.fail('stays low for longer than its input')
      this.last = this.current
      done()
    })
  }

  private onOutputChange(): void {
    const { nowUs } = this.circuit
    if (!isPulledLow(this.output)) {
      this.current.outputUs += nowUs - (this.onSinceUs ?? nowUs)
      this.onSinceUs = undefined
    } else if (this.isOtherOn()) this.fail('is low at the same time as the other')
    else if (this.inputFellAtUs === undefined) this.fail('goes low while its input is high')
    else {
      this.onSinceUs ??= nowUs
      this.current.delayUs = this.onSinceUs - this.inputFellAtUs
    }
  }

  private fail(what: string): void {
    this.circuit.fail('signal', `The output of ${this.name} ${what}.`)
  }
}

export function wireCapello(circuit: Circuit): void {
  const wires = DIGIT_PAIRS.map(({ input, output }) => [circuit.pin(input), circuit.pin(output)])
  if (wires.flat().includes(undefined)) return
  const pairs = wires.map(([input, output], index) => {
    const isOtherOn = (): boolean => isPulledLow(wires[1 - index]![1]!)
    const pair = new DigitPair(circuit, `pair ${index + 1}`, input!, output!, isOtherOn)
    for (const field of ['inputUs', 'outputUs', 'delayUs'] as const) {
      circuit.measure(measureName(index, field), () => pair.last[field])
    }
    return pair
  })

  let inputUs: number = BRIGHT_US
  circuit.onInput(
    BRIGHTNESS_BUTTON.id,
    (choice) => (inputUs = INPUT_WIDTHS_US[choice] ?? BRIGHT_US),
  )

  let shown = { minute: NaN, lit: [] as boolean[] }
  function light(pair: number): void {
    const minute = Math.floor(circuit.utcMs / MS_PER_MINUTE)
    if (minute !== shown.minute) shown = { minute, lit: litLeds(circuit.utcMs) }
    const share = pairs[pair]!.last.outputUs / BRIGHT_US
    LEDS.forEach((lamp, at) => {
      if (pairOf(lamp) === pair) circuit.light.set(at, shown.lit[at] ? share : 0)
    })
  }

  function scan(pair: number): void {
    circuit.after(SCAN_US / 2, () => scan(1 - pair))
    pairs[pair]!.scan(inputUs, () => light(pair))
  }
  circuit.after(SCAN_US / 2, () => scan(0))
}
