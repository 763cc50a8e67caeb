import { describe, expect, it } from 'vitest'
import { displayOf } from '../../design/displays'
import { loadStarter, STARTERS } from '../../design/starters'
import { frameWithCurve, UNDIMMED } from '../../tasks/brightness-range'
import { fromLightness, toLightness } from './lightness'
import { CURVE_PRESETS } from './presets'
import type { Dimming } from './schema'
import { countsToLux } from './sensor'
import { describeDeviations, outputPercentAt, findDeviations, outputStepsOf } from './steps'
import { FULL_LEVEL } from './table'

const starters = await Promise.all(
  STARTERS.map(async ({ id }) => ({ id, design: await loadStarter(id) })),
)

describe.each(starters.filter(({ design }) => design.dimming))(
  'the steps of $id',
  ({ design: starter }) => {
    const dimming: Dimming = {
      ...starter.dimming!,
      source: 'sensor',
      curve: CURVE_PRESETS[0]!.curve,
    }
    const design = { ...starter, dimming }
    const display = displayOf(design)

    it('rise with the level, and are on a tab', () => {
      const lightAt = display.lightAtLevel!(design)
      const lights = Array.from({ length: 1286 }, (_, at) => lightAt(at * 51))
      expect(lights).toEqual(lights.toSorted((a, b) => a - b))
      expect(lightAt(1)).toBeGreaterThan(0)
      expect(display.tabs).toContain('dimming')
    })

    it('are those of its frames', () => {
      const lightAt = display.lightAtLevel!(design)
      const stairs = outputStepsOf(dimming, lightAt)
      const utcMs = Date.UTC(2027, 0, 15, 13, 25)
      const full =
        Math.max(...frameWithCurve(design, UNDIMMED, { utcMs, roomLux: 1 })) / lightAt(FULL_LEVEL)
      for (let counts = 0; counts <= 1023; counts += 11) {
        const roomLux = countsToLux(dimming.sensor, counts)
        const shown = Math.max(...display.frame(design, { utcMs, roomLux })) / full
        expect(outputPercentAt(stairs, roomLux), `ADC ${counts}`).toBeCloseTo(100 * shown, 3)
      }
    })
  },
)

describe('where a display deviates from the curve', () => {
  // 0 % at 1 lx to 100 % at 100 lx: 50 % more for each tenfold.
  const curve = [
    { lux: 1, percent: 0 },
    { lux: 100, percent: 100 },
  ]
  const dimming = { ...starters[0]!.design.dimming!, source: 'schedule', curve } as const

  it('is found for four steps, of which the top one is barred', () => {
    const lightAt = (level: number) =>
      Math.min(3, Math.max(1, Math.round((4 * level) / FULL_LEVEL))) / 4
    // 25 % / 1.1 is at 2.85 lx, and 75 % × 1.1 at 45 lx. The steps change at 37.5 % and 62.5 %.
    expect(describeDeviations(findDeviations(dimming, lightAt))).toEqual([
      'The display is off below 1 lx.',
      expect.stringMatching(/^The display bottoms out at 25 % from 1 lx to 2\.[89] lx\.$/),
      'The light is capped at 75 % above 45 lx.',
      'It jumps visibly 2 times, from 5.6 lx to 18 lx.',
    ])
  })

  it('is nowhere for a display with fine steps', () => {
    const gentle = { ...dimming, curve: CURVE_PRESETS[1]!.curve }
    expect(describeDeviations(findDeviations(gentle, (level) => level / FULL_LEVEL))).toEqual([])
  })
})

it.each([
  [0, 0],
  [0.5, 4.516],
  [18.419, 50],
  [100, 100],
])('takes %f % for an L* of %f, and back', (percent, lightness) => {
  expect(toLightness(percent)).toBeCloseTo(lightness, 2)
  expect(fromLightness(lightness)).toBeCloseTo(percent, 2)
})
