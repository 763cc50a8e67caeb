import { expect, it } from 'vitest'
import { loadStarter } from '../../design/starters'
import { simulateResponse, SCENARIOS, type LightScenario } from './response'
import type { Dimming } from './schema'
import { FULL_LEVEL } from './table'

const starter = (await loadStarter('dimmer')).dimming!

function play(
  scenario: LightScenario,
  brighterSeconds: number,
  darkerSeconds: number,
  guardCounts = 0,
) {
  const dimming: Dimming = {
    ...starter,
    smoothing: { brighterSeconds, darkerSeconds, guardCounts },
  }
  const samples = simulateResponse(dimming, (level) => level / FULL_LEVEL, scenario)
  const verdict = scenario.verdict(samples, dimming.smoothing)
  return { samples, figures: verdict.match(/[\d.]*\d/g)!.map(Number), verdict }
}

it('takes each way of the lamp in its own time', () => {
  const [, on, off] = play(SCENARIOS.lamp, 1, 1).figures
  const [, slowOn, sameOff] = play(SCENARIOS.lamp, 4, 1).figures
  expect(slowOn! / on!).toBeCloseTo(4, 0)
  expect(sameOff).toBeCloseTo(off!, 0)
  // From ADC 798 to 44, where one count is over 10 % of the light, so to within half a count.
  expect(off).toBeCloseTo(Math.log(754 / 0.5), 0)
})

it('all but ignores headlights when it is slow to brighten', () => {
  const [before, peak, unsmoothed] = play(SCENARIOS.headlights, 20, 1).figures
  expect(peak).toBeLessThan(unsmoothed! / 20)
  expect(unsmoothed).toBeGreaterThan(100 * before!)
})

it('hunts at dusk far less with a guard band', () => {
  const turns = (guardCounts: number): number => {
    const { verdict } = play(SCENARIOS.dusk, 0, 0, guardCounts)
    return Number(/^It turns back (\d+) times/.exec(verdict)?.[1] ?? 0)
  }
  expect(turns(0)).toBeGreaterThan(1000)
  expect(turns(2)).toBeLessThan(10)
})

it('says in words that a display of one brightness never hunts', () => {
  const samples = simulateResponse(starter, () => 1, SCENARIOS.dusk)
  expect(SCENARIOS.dusk.verdict(samples)).toBe(
    'It never turns back. With no smoothing and no guard band, it never turns back.',
  )
})
