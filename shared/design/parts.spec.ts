import { expect, it } from 'vitest'
import { timeInputs } from '../tasks/flashing/create-job'
import { checkDesign } from './check'
import { parseDesign } from './file'
import { loadStarter, withBoard, withZone } from './starters'

const [clock, dimmer] = [await loadStarter('word-de'), await loadStarter('dimmer')]

it.each([
  [{ ...clock, rtc: undefined }, '"rtc" is wrong: this kind of clock needs one'],
  [{ ...clock, timezone: undefined }, '"timezone" is wrong: this kind of clock needs one'],
  [{ ...clock, dimming: dimmer.dimming }, '"dimming.schedule" is wrong: this kind of clock needs'],
  [{ ...dimmer, dimming: undefined }, '"dimming" is wrong: this kind of clock needs one'],
  [{ ...dimmer, rtc: clock.rtc }, '"rtc" is wrong: this kind of clock has no RTC'],
  [{ ...dimmer, dimming: { ...dimmer.dimming, source: 'schedule' } }, 'a schedule needs an RTC'],
])('refuses design %# for a part too many or too few', (design, message) => {
  expect(() => parseDesign(JSON.stringify(design))).toThrow(message)
})

it('asks nothing about the time of a clock with no RTC', () => {
  expect(withZone(dimmer, 'Asia/Tokyo')).toEqual(dimmer)
  expect(checkDesign(dimmer)).toEqual([])
  expect(timeInputs(withBoard(dimmer, 'uno'))).toMatchObject({ serial: false, stamp: false })
})

it('warns of a dimmer that is too fast for its supply', () => {
  expect(checkDesign(withBoard(dimmer, 'nano')).map(({ code }) => code)).toEqual(['dimmer-supply'])
})
