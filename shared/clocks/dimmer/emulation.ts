import { formatLux, toDigits } from '../../core/dimming/number-format'
import { luxAtShare } from '../../core/dimming/steps'
import type { EmulatedClock } from '../../core/emulator/clock'
import { wireLightSensor } from '../../core/emulator/parts/light-sensor'
import { lightChanges } from '../../core/proof/light-changes'
import type { Mismatch, ProofCase, ProofPlan } from '../../core/proof/plan'
import { CaseFailure } from '../../core/proof/script'
import type { Emulation } from '../emulation'
import { wireCapello } from './capello'
import {
  BRIGHT_US,
  BRIGHTNESS_BUTTON,
  formatUs,
  INPUT_WIDTHS_US,
  measuredPulse,
  DIGIT_PAIRS,
  settledOutputUs,
  stepUs,
} from './pulses'
import type { DimmerDesign } from './schema'

/**
 * By this time the firmware has read the sensor and measured the inputs, even with the longest
 * table.
 */
const START_MS = 80
/** The firmware measures its inputs to a few microseconds, of 550. */
const TOLERANCE_SHARE = 0.015
/** Four light levels per decade, over the curve editor's range. */
const LIGHT_LEVELS_LUX = Array.from({ length: 25 }, (_, at) => toDigits(luxAtShare(at / 24), 2))

function dimmerProof(clock: EmulatedClock, design: DimmerDesign): ProofPlan {
  function powerUp(roomLux: number, setting: number): void {
    clock.setInput('roomLux', roomLux)
    clock.setInput(BRIGHTNESS_BUTTON.id, setting)
    clock.powerOn()
    clock.run(START_MS)
  }

  /** Each output pulse must lie between the shortest and the longest that `roomsLux` call for. */
  function checkOutputs(roomsLux: number[], inputUs: number): Mismatch | undefined {
    const wantedUs = roomsLux.map((roomLux) => settledOutputUs(design, roomLux, inputUs))
    const [minUs, maxUs] = [Math.min(...wantedUs), Math.max(...wantedUs)]
    for (const pair of DIGIT_PAIRS.keys()) {
      const us = measuredPulse(clock.measure(), pair).outputUs
      const nearestUs = Math.min(Math.max(us, minUs), maxUs)
      const isClose =
        Math.abs(us - nearestUs) <= Math.max(stepUs(design), nearestUs * TOLERANCE_SHARE)
      if (isClose && (us === 0) === (nearestUs === 0)) continue
      const cause = `Pair ${pair + 1} is on for ${formatUs(us)}, where the curve gives ${formatUs(nearestUs)}.`
      return { cause, moment: { roomLux: roomsLux[0] } }
    }
    return undefined
  }

  const changingLight = lightChanges(clock, design.dimming, {
    powerUp: (roomLux) => powerUp(roomLux, 0),
    look: () => (roomsLux) => {
      const mismatch = checkOutputs(roomsLux, BRIGHT_US)
      if (mismatch) throw new CaseFailure({ cause: mismatch.cause })
    },
  })

  // Smoothing may take minutes, but a clock must start at the right level.
  const levels = LIGHT_LEVELS_LUX.flatMap((roomLux) =>
    INPUT_WIDTHS_US.map((inputUs, setting): ProofCase => ({
      label: `${formatLux(roomLux)}, ${formatUs(inputUs)} in`,
      isInSample: setting === 0,
      check() {
        powerUp(roomLux, setting)
        return checkOutputs([roomLux], inputUs)
      },
    })),
  )

  // In daylight the outputs are longest, so a shorter input has the most to cut off.
  const daylightLux = LIGHT_LEVELS_LUX.at(-1)!
  const presses = INPUT_WIDTHS_US.map((fromUs, setting): ProofCase => {
    const next = (setting + 1) % INPUT_WIDTHS_US.length
    return {
      label: `the change from ${formatUs(fromUs)} to ${formatUs(INPUT_WIDTHS_US[next]!)}`,
      check() {
        powerUp(daylightLux, setting)
        clock.setInput(BRIGHTNESS_BUTTON.id, next)
        clock.run(START_MS)
        return checkOutputs([daylightLux], INPUT_WIDTHS_US[next]!)
      },
    }
  })

  return {
    prepare: () => clock.run(START_MS),
    groups: [
      { noun: 'light levels and pulse widths', cases: levels },
      { noun: 'presses of the brightness button', cases: presses, isListed: true },
      changingLight,
    ],
  }
}

export const dimmerEmulation: Emulation<DimmerDesign> = {
  startMs: START_MS,
  buttons: () => [],
  selectors: () => [BRIGHTNESS_BUTTON],
  wire(circuit, design) {
    wireLightSensor(circuit, design.dimming.sensor)
    wireCapello(circuit)
  },
  proof: dimmerProof,
}
