import { prove } from '@shared/proof/prove'
import { report } from '../support/bench'
import { buildDesign, starterOn } from '../support/build'
import { TEXT_KINDS } from '../support/text-designs'

for (const kind of TEXT_KINDS) {
  const design = await starterOn(kind)
  const firmware = await buildDesign(design)
  const startMs = performance.now()
  const { failure } = await prove(design, firmware)
  if (failure) throw new Error(failure.cause)
  const value = (performance.now() - startMs) / 1000
  report({ name: `${kind}: proof`, value, unit: 's', goal: { atMost: 60 } })
}
