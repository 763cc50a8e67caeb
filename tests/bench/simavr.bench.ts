/** The whole proof of a word clock, beside simavr running only the 1440 minutes of the same bytes. */
import { MS_PER_MINUTE } from '@shared/base/time/units'
import type { Design } from '@shared/design/schema'
import { prove } from '@shared/tasks/proof/prove'
import { report } from '../support/bench'
import { buildDesign, starterOn } from '../support/build'
import { dithered, largestWordClock } from '../support/proof-designs'
import { Simulation } from '../support/simavr/simulation'

/** What the proof gives each minute: 0.7 s to settle, and a look of 80 ms. */
const MINUTE_MS = 780

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const startMs = performance.now()
  await work()
  return (performance.now() - startMs) / 1000
}

function simavrSeconds(design: Design, flash: Uint8Array): Promise<number> {
  let stop = (): void => {}
  const simulation = new Simulation(design, flash, (given) => (stop = given))
  return seconds(async () => {
    for (let minute = 0; minute < 1440; minute++) {
      simulation.setUtc(Date.now() + minute * MS_PER_MINUTE)
      simulation.runQuietly(MINUTE_MS)
    }
    await simulation.run(2500)
    if (!simulation.leds.some(Boolean)) throw new Error('The clock is dark on simavr.')
  }).finally(stop)
}

// The first also pays for V8's compiling of the emulator, as `clockwright prove` does.
for (const [name, design, goalSeconds] of [
  ['word-de', await starterOn('word-de'), 10],
  ['word-de-11x10', await starterOn('word-de-11x10'), 20],
  ['word-de, dithering', await dithered('word-de'), 20],
  ['24×24', await largestWordClock(), 20],
] as const) {
  const firmware = await buildDesign(design)
  const value = await seconds(async () => {
    const { failure } = await prove(design, firmware)
    if (failure) throw new Error(failure.cause)
  })
  const peer = { name: 'simavr', value: await simavrSeconds(design, firmware.flash) }
  report({ name: `${name}: proof`, value, unit: 's', goal: { atMost: goalSeconds }, peer })
  report({
    name: `${name}: share of simavr's time`,
    value: value / peer.value,
    unit: '',
    goal: { atMost: 0.15 },
  })
  const sample = await seconds(() => prove(design, firmware, { isSample: true }))
  report({ name: `${name}: sample before flashing`, value: sample, unit: 's', goal: { atMost: 1 } })
}
