import type { RtcDesign } from '../../core/base-design'
import type { Button, Circuit } from '../../core/emulator/circuit'
import type { EmulatedClock } from '../../core/emulator/clock'
import { wireButtons } from '../../core/emulator/parts/buttons'
import { I2cBus } from '../../core/emulator/parts/i2c-bus'
import { wireLightSensor } from '../../core/emulator/parts/light-sensor'
import type { ProofPlan } from '../../core/proof/plan'
import type { Emulation } from '../emulation'
import { OPTIONS } from './options'
import type { OptionEmulation } from './proof/tester'

/** What the display of a clock with an RTC gives to `rtcClockEmulation`. */
export interface DisplayEmulation<Design> {
  /** From power-up until the face shows. */
  startMs: number
  buttons(design: Design): Button[]
  /** Attaches the display's parts. `bus` is the RTC's, and undefined if that lacks a pin. */
  wire(circuit: Circuit, design: Design, bus: I2cBus | undefined): void
  /** `options` are those that the design has. Pass them on to the `ClockTester`. */
  proof(clock: EmulatedClock, design: Design, nowMs: number, options: OptionEmulation[]): ProofPlan
}

const MAX_POLL_GAP_SECONDS = 3

/** Catches a main loop that is stuck while interrupts still refresh the display or wake the chip. */
function watchPolling(circuit: Circuit): void {
  const atPowerUp = circuit.rtc.readCount
  let before = atPowerUp
  const check = (): void => {
    const { readCount, isMissing } = circuit.rtc
    if (readCount > atPowerUp && readCount === before && !isMissing) {
      circuit.fail(
        'hang',
        `The firmware hung: it has not read the RTC for ${MAX_POLL_GAP_SECONDS} s.`,
      )
    }
    before = readCount
    circuit.after(MAX_POLL_GAP_SECONDS * 1e6, check)
  }
  check()
}

function wireRtc(circuit: Circuit): I2cBus | undefined {
  watchPolling(circuit)
  const [sda, scl] = [circuit.pin('sda'), circuit.pin('scl')]
  const bus = sda && scl && new I2cBus(circuit, sda, scl)
  bus?.add(circuit.rtc)
  return bus
}

/** Adds the RTC, the buttons, the light sensor and the design's options to a display's emulation. */
export async function rtcClockEmulation<Design extends RtcDesign>(
  display: DisplayEmulation<Design>,
): Promise<Emulation<Design>> {
  const loaded = await Promise.all(
    OPTIONS.map(async (option) => ({ option, emulation: await option.emulation() })),
  )
  const optionsOf = (design: Design): OptionEmulation[] =>
    loaded.filter(({ option }) => option.isFitted(design)).map(({ emulation }) => emulation)
  return {
    startMs: display.startMs,
    buttons: display.buttons,
    selectors: (design) => optionsOf(design).flatMap(({ selectors = [] }) => selectors),
    timeSources: (design) => optionsOf(design).flatMap(({ timeSource }) => timeSource ?? []),
    wire(circuit, design) {
      wireButtons(circuit, design, display.buttons(design))
      wireLightSensor(circuit, design.dimming.sensor)
      const bus = wireRtc(circuit)
      for (const option of optionsOf(design)) option.wire(circuit, design, bus)
      display.wire(circuit, design, bus)
    },
    proof: (clock, design, nowMs) => display.proof(clock, design, nowMs, optionsOf(design)),
  }
}
