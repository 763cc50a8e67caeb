import { STARTERS } from '@shared/design/starters'
import { prove } from '@shared/tasks/proof/prove'
import { report } from '../support/bench'
import { buildDesign, starterOn } from '../support/build'

for (const { id } of STARTERS) {
  const design = await starterOn(id)
  const firmware = await buildDesign(design)
  const startMs = performance.now()
  const { failure } = await prove(design, firmware)
  if (failure) throw new Error(failure.cause)
  const value = (performance.now() - startMs) / 1000
  report({ name: `${id}: proof`, value, unit: 's', goal: { atMost: 60 } })
}
