import { describe, expect, it } from 'vitest'
import { instantOfMinute } from '../../base/time/zones'
import { displayOf } from '../../design/displays'
import type { Design } from '../../design/schema'
import { loadStarter, STARTERS } from '../../design/starters'
import { frameWithCurve, headroomOf } from '../../tasks/brightness-range'
import { estimateLight } from './estimates'
import { DAY, NIGHT, nightAt, type TimeAndLight } from './night'
import { verdictOn } from './verdict'

function judge(design: Design, { minute, roomLux }: TimeAndLight, distanceM = 0.6) {
  const display = displayOf(design)
  const moment = { utcMs: instantOfMinute(design.timezone, minute, Date.UTC(2026, 0, 15)), roomLux }
  const viewing = { roomLux, distanceM, minutesInDark: 30 }
  const face = display.face(design)
  const frame = frameWithCurve(design, design.dimming?.curve ?? [], moment)
  const figures = estimateLight(face, display.emitters(design), frame, viewing)
  const headroom = headroomOf(design, moment)
  const context = {
    ...viewing,
    ...headroom,
    hasEmitters: face.windows.length > 0,
    isFiltered: false,
  }
  return { figures, context, ...verdictOn(figures, context) }
}

const word = await loadStarter('word-de')
const at = (percent: number, design: Design = word): Design => ({
  ...design,
  dimming: { ...design.dimming, source: 'sensor', curve: [{ lux: 1, percent }] },
})

describe('the sentence', () => {
  it('has nothing against a dimmed clock at night, or a bright one by day', () => {
    expect(judge(at(2), NIGHT).sentence).toBe('Easy to read, and dark enough to sleep beside.')
    expect(judge(at(100), DAY, 0.3).sentence).toBe('Easy to read in this light.')
  })

  it('says where to lower a curve that is too bright', () => {
    expect(judge(at(100), NIGHT, 0.3).sentence).toMatch(
      /^Too bright for sleep.*: lower the curve at 0.03 lx\.$/,
    )
    expect(judge(at(20), NIGHT).sentence).toMatch(/brighter than a full moon: lower the curve/)
  })

  it('blames a schedule that expects daylight in a dark room', () => {
    const scheduled = {
      ...word,
      dimming: { ...word.dimming, source: 'schedule', schedule: [{ time: '00:00', lux: 300 }] },
    } as Design
    expect(judge(scheduled, NIGHT, 0.3).sentence).toMatch(/assumes 300 lx at 03:20.*light sensor/)
  })

  it('asks for a filter once the display has no lower step', () => {
    const { figures, context } = judge(at(0.001), NIGHT)
    const sentence = (lux: number) =>
      verdictOn({ ...figures, lux, melanopicLux: 2 }, context).sentence
    expect(sentence(2)).toMatch(/lowest step, so fit a red filter/)
    expect(sentence(200)).toMatch(/lowest step, so fit a darker filter/)
  })

  it('tells too faint from too far', () => {
    expect(judge(at(0), NIGHT).sentence).toMatch(/^It cannot be read.*raise the curve at 0.03 lx/)
    expect(judge(at(0.001), { ...DAY, roomLux: 10_000 }).sentence).toMatch(
      /raise the curve at 10,000 lx/,
    )
    expect(judge(at(2), NIGHT, 3).sentence).toMatch(/^Hard to read.*bring it within [\d.]+ m/)
  })
})

it.each(STARTERS.map(({ id }) => id))('gives plausible figures for %s all night', async (id) => {
  const design = await loadStarter(id)
  for (const share of [0, 0.2, 0.5, 0.9, 1]) {
    const { figures, sentence } = judge(design, nightAt(share))
    const { luminance, lux, melanopicLux, currentMa, legibility } = figures
    for (const value of [luminance, lux, melanopicLux, currentMa, legibility.easyWithinM]) {
      expect(value).toBeGreaterThanOrEqual(0)
      expect(value).toBeLessThan(1e6)
    }
    expect(sentence).not.toMatch(/NaN|undefined|∞/)
  }
})

it('plays a night from evening light, through the dark, to morning', () => {
  expect([0, 0.5, 1, 1.2].map(nightAt)).toEqual([
    { minute: 19 * 60, roomLux: 300 },
    { minute: 60, roomLux: 0.03 },
    { minute: 7 * 60, roomLux: 300 },
    { minute: 7 * 60, roomLux: 300 },
  ])
})
