import { expect, it } from 'vitest'
import { loadStarter } from '../design/starters'
import { respond, SCENES, type Scene } from './response'
import type { Dimming } from './schema'
import { FULL_LEVEL } from './table'

const starter = (await loadStarter('dimmer')).dimming!

function play(scene: Scene, brighterSeconds: number, darkerSeconds: number, guardCounts = 0) {
  const dimming: Dimming = { ...starter, smoothing: { brighterSeconds, darkerSeconds, guardCounts } }
  const samples = respond(dimming, (level) => level / FULL_LEVEL, scene)
  const verdict = scene.verdict(samples, dimming.smoothing)
  return { samples, figures: verdict.match(/[\d.]*\d/g)!.map(Number), verdict }
}

it('takes each way of the lamp in its own time', () => {
  const [, on, off] = play(SCENES.lamp, 1, 1).figures
  const [, slowOn, sameOff] = play(SCENES.lamp, 4, 1).figures
  expect(slowOn! / on!).toBeCloseTo(4, 0)
  expect(sameOff).toBeCloseTo(off!, 0)
  // ADC 798 to 44, and 10 % of the light is 2 counts there: ln(754 / 2.5) time constants.
  expect(off).toBeGreaterThan(5)
  expect(off).toBeLessThan(6.5)
})

it('all but ignores headlights when it is slow to brighten', () => {
  const [before, peak, unsmoothed] = play(SCENES.headlights, 20, 1).figures
  expect(peak).toBeLessThan(3 * before!)
  expect(unsmoothed).toBeGreaterThan(100 * before!)
})

it('hunts at dusk far less with a guard band', () => {
  const turns = (guardCounts: number): number => {
    const { verdict } = play(SCENES.dusk, 0, 0, guardCounts)
    return Number(/back (\d+) times/.exec(verdict)?.[1] ?? 0)
  }
  expect(turns(0)).toBeGreaterThan(1000)
  expect(turns(2)).toBeLessThan(10)
})
