/** How many faults the proof finds. `MUTATE=word` takes only the designs whose name holds that. */
import type { Program } from '@shared/core/emulator/program'
import type { Design } from '@shared/design/schema'
import { prove, type ProofOptions } from '@shared/tasks/proof/prove'
import { report } from '../support/bench'
import { starterOn } from '../support/build'
import { make, sourceOf, turnedConditions } from '../support/mutants'
import { textClockWithEverything, wordClockWithEverything } from '../support/proof-designs'

const DESIGNS: Record<string, () => Promise<Design>> = {
  'word-clock: word-de': () => starterOn('word-de'),
  'word-clock: 11×10, all options': wordClockWithEverything,
  'text-clock: scd5583, all options': () => textClockWithEverything('scd5583'),
  'text-clock: numitron': () => starterOn('numitron'),
  'matrix-clock: mondrian': () => starterOn('mondrian'),
  'dimmer: dimmer': () => starterOn('dimmer'),
  'movement: movement': () => starterOn('movement'),
  'movement: sidereal': () => starterOn('sidereal'),
}

/** Two parts of the proof come before the whole, as they find most faults sooner. */
const STAGES: ProofOptions[] = [{ isSample: true }, { filter: ({ isListed }) => !!isListed }, {}]

async function fails(design: Design, program: Program): Promise<boolean> {
  for (const stage of STAGES) {
    if ((await prove(design, program, { ...stage, stopsAtFailure: true })).failure) return true
  }
  return false
}

for (const [name, load] of Object.entries(DESIGNS)) {
  if (!name.includes(process.env.MUTATE ?? '')) continue
  const design = await load()
  const source = sourceOf(design)
  const original = await make(source)
  if (await fails(design, original)) throw new Error(`${name} fails its proof with no fault.`)

  const mutants = turnedConditions(source)
  const missed: string[] = []
  let count = 0
  let building = make(mutants[0]!.files)
  for (const [index, { place }] of mutants.entries()) {
    const program = await building
    // The next one is compiled on the other core.
    if (index + 1 < mutants.length) building = make(mutants[index + 1]!.files)
    if (Buffer.compare(program.flash, original.flash) === 0) continue
    count++
    if (!(await fails(design, program))) missed.push(place)
  }
  const caught = count - missed.length
  const value = (100 * caught) / count
  report({ name: `${name}, ${caught} of ${count}`, value, unit: '%', goal: { atLeast: 85 } })
  for (const place of missed) console.log(`            missed: ${place}`)
}
