/** How many faults the proof finds. `MUTATE=word` takes only the templates whose name holds that. */
import type { Program } from '@shared/core/emulator/program'
import type { Design } from '@shared/design/schema'
import { prove, type ProofOptions } from '@shared/tasks/proof/prove'
import { report } from '../support/bench'
import { starterOn } from '../support/build'
import { make, sourceOf, turnedConditions } from '../support/mutants'
import { textClockWithEverything, wordClockWithEverything } from '../support/proof-designs'

async function movementIn(style: string): Promise<Design> {
  const design = await starterOn('movement')
  Object.assign(design.display, { style })
  return design
}

/** A condition counts once for a template, in the first design whose image it changes. */
const TEMPLATES: Record<string, () => Promise<Design>[]> = {
  'word-clock': () => [starterOn('word-de'), wordClockWithEverything()],
  'text-clock': () => [textClockWithEverything('scd5583'), starterOn('numitron')],
  'matrix-clock': () => [starterOn('mondrian')],
  dimmer: () => [starterOn('dimmer')],
  movement: () => ['crazy', 'sidereal', 'vetinari', 'lazy', 'wavy', 'whacky'].map(movementIn),
}

/** Two parts of the proof come before the whole, as they find most faults sooner. */
const STAGES: ProofOptions[] = [{ isSample: true }, { filter: ({ isListed }) => !!isListed }, {}]

async function fails(design: Design, program: Program): Promise<boolean> {
  for (const stage of STAGES) {
    if ((await prove(design, program, { ...stage, stopsAtFailure: true })).failure) return true
  }
  return false
}

/** Adds to `results` whether each mutant that is not yet in it is caught. */
async function mutate(design: Design, results: Map<string, boolean>): Promise<void> {
  const source = sourceOf(design)
  const original = await make(source)
  if (await fails(design, original)) throw new Error(`${design.name} fails with no fault in it.`)
  const mutants = turnedConditions(source).filter(({ place }) => !results.has(place))
  let building = mutants[0] && make(mutants[0].files)
  for (const [index, { place }] of mutants.entries()) {
    const program = await building!
    // The next one is compiled on the other core.
    building = mutants[index + 1] && make(mutants[index + 1]!.files)
    if (Buffer.compare(program.flash, original.flash) === 0) continue
    results.set(place, await fails(design, program))
  }
}

for (const [name, designs] of Object.entries(TEMPLATES)) {
  if (!name.includes(process.env.MUTATE ?? '')) continue
  const results = new Map<string, boolean>()
  for (const design of await Promise.all(designs())) await mutate(design, results)
  const missed = [...results.keys()].filter((place) => !results.get(place))
  const caught = results.size - missed.length
  const value = (100 * caught) / results.size
  report({ name: `${name}: ${caught} of ${results.size}`, value, unit: '%', goal: { atLeast: 85 } })
  for (const place of missed) console.log(`            missed: ${place}`)
}
