import { expect, it } from 'vitest'
import { measuredPulse } from '@shared/clocks/dimmer/pulses'
import { CURVE_PRESETS } from '@shared/core/dimming/presets'
import { countsToLux, MAX_COUNTS } from '@shared/core/dimming/sensor'
import { outputPercentAt, outputStepsOf } from '@shared/core/dimming/steps'
import type { EmulatedClock } from '@shared/core/emulator/clock'
import { displayOf } from '@shared/design/displays'
import type { Design } from '@shared/design/schema'
import { emulateClock } from '@shared/tasks/emulate'
import { buildDesign, starterOn } from '../support/build'

/** For each ADC value: the percent on the editor's steps, and that of the brightest emitter. */
async function sweep(design: Design, settle: (clock: EmulatedClock) => void) {
  const dimming = design.dimming!
  const stairs = outputStepsOf(dimming, displayOf(design).lightAtLevel!(design))
  const clock = await emulateClock(design, await buildDesign(design))
  clock.setTime(Date.UTC(2027, 0, 15, 12, 5))
  clock.run(1000)
  return Array.from({ length: MAX_COUNTS + 1 }, (_, counts) => {
    const roomLux = Math.min(countsToLux(dimming.sensor, counts), 1e12)
    clock.setInput('roomLux', roomLux)
    settle(clock)
    // The meter weighs the time since the reading before last.
    for (let reading = 0; reading < 2; reading++) {
      clock.readLight()
      clock.run(0.01)
    }
    const frame = clock.readLight()
    return { counts, editor: outputPercentAt(stairs, roomLux), firmware: 100 * Math.max(...frame) }
  })
}

it("a word clock gives the editor's step for every ADC value, with its sensor to ground", async () => {
  const design = structuredClone(await starterOn('word-de', 'uno'))
  Object.assign(design.dimming!, {
    source: 'sensor',
    curve: CURVE_PRESETS[0]!.curve,
    sensor: { ...design.dimming!.sensor, connectedTo: 'ground' },
    smoothing: { brighterSeconds: 0, darkerSeconds: 0, guardCounts: 0 },
  })
  const levels = await sweep(design, (clock) => clock.run(150))
  expect(levels.filter(({ editor, firmware }) => Math.abs(editor - firmware) > 1e-4)).toEqual([])
  expect(new Set(levels.map(({ firmware }) => firmware)).size).toBeGreaterThan(100)
})

it("the dimmer gives the editor's step for every ADC value", async () => {
  const levels = await sweep(await starterOn('dimmer'), (clock) => {
    clock.powerOn()
    const isLit = (): boolean => measuredPulse(clock.measure(), 0).outputUs > 0
    for (let ms = 0; ms < clock.emulation.startMs && !isLit(); ms++) clock.run(1)
  })
  // It measures its input to 2 µs of 4400, which may tip a pulse to the next quarter microsecond.
  const isOff = ({ editor, firmware }: (typeof levels)[number]): boolean =>
    Math.abs(editor - firmware) > (editor * 2 + 100 * 0.251) / 4400
  expect(levels.filter(isOff)).toEqual([])
})
