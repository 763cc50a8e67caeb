/** The quick test of the firmware: a starter of each template, through a sample of its proof. */
import { expect, test } from 'vitest'
import { prove } from '@shared/tasks/proof/prove'
import { buildDesign, starterOn } from '../support/build'

test.each(['word-de', 'word-de-11x10', 'scd5583', 'numitron', 'mondrian', 'dimmer', 'movement'])(
  '%s builds without a warning, and passes the sample',
  async (starter) => {
    const design = await starterOn(starter)
    const firmware = await buildDesign(design)
    expect(firmware.log).not.toMatch(/warning/)
    const { tallies, failure } = await prove(design, firmware, { isSample: true })
    expect(failure).toBeUndefined()
    expect(tallies[0]!.proven).toBeGreaterThanOrEqual(15)
  },
)
