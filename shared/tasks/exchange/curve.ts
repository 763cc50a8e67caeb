import { UserError } from '../../base/errors'
import type { Dimming } from '../../core/dimming/schema'
import type { Design } from '../../design/schema'
import type { Exporter, Importer } from './format'

function dimmingOf({ dimming }: Design): Dimming {
  if (dimming) return dimming
  throw new UserError('This clock gives no light, so it has no dimming curve.', {
    fix: 'Use the design of a clock with a display.',
  })
}

export const curveFormat: Importer & Exporter = {
  kind: 'curve',
  description: 'the dimming curve, as CSV with the columns lux,percent',

  async read(design, text) {
    const dimming = dimmingOf(design)
    const { describeCurve, readCurve } = await import('../../core/dimming/csv')
    const { curve, notes } = readCurve(text)
    return {
      design: { ...design, dimming: { ...dimming, curve } },
      summary: describeCurve(curve),
      notes,
    }
  },

  async write(design) {
    const { writeCurve } = await import('../../core/dimming/csv')
    return writeCurve(dimmingOf(design).curve)
  },
}
