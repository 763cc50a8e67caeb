import { expect, it } from 'vitest'
import { loadStarter } from '../../design/starters'
import { respond, SCENES, type Scene } from './response'
import type { Dimming } from './schema'
import { FULL_LEVEL } from './table'

const starter = (await loadStarter('dimmer')).dimming!

function play(scene: Scene, brighterSeconds: number, darkerSeconds: number, guardCounts = 0) {
  const dimming: Dimming = {
    ...starter,
    smoothing: { brighterSeconds, darkerSeconds, guardCounts },
  }
  const samples = respond(dimming, (level) => level / FULL_LEVEL, scene)
  const verdict = scene.verdict(samples, dimming.smoothing)
  return { samples, figures: verdict.match(/[\d.]*\d/g)!.map(Number), verdict }
}

it('takes each way of the lamp in its own time', () => {
  const [, on, off] = play(SCENES.lamp, 1, 1).figures
  const [, slowOn, sameOff] = play(SCENES.lamp, 4, 1).figures
  expect(slowOn! / on!).toBeCloseTo(4, 0)
  expect(sameOff).toBeCloseTo(off!, 0)
  // From ADC 798 to 44, where one count is over 10 % of the light, so to within half a count.
  expect(off).toBeCloseTo(Math.log(754 / 0.5), 0)
})

it('all but ignores headlights when it is slow to brighten', () => {
  const [before, peak, unsmoothed] = play(SCENES.headlights, 20, 1).figures
  expect(peak).toBeLessThan(unsmoothed! / 20)
  expect(unsmoothed).toBeGreaterThan(100 * before!)
})

it('hunts at dusk far less with a guard band', () => {
  const turns = (guardCounts: number): number => {
    const { verdict } = play(SCENES.dusk, 0, 0, guardCounts)
    return Number(/^It turns back (\d+) times/.exec(verdict)?.[1] ?? 0)
  }
  expect(turns(0)).toBeGreaterThan(1000)
  expect(turns(2)).toBeLessThan(10)
})

it('says in words that a display of one brightness never hunts', () => {
  const samples = respond(starter, () => 1, SCENES.dusk)
  expect(SCENES.dusk.verdict(samples)).toBe(
    'It never turns back. With no smoothing and no guard band, it never turns back.',
  )
})
