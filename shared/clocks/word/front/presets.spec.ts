import { expect, it } from 'vitest'
import { wordClockWith } from '../../../../tests/support/making'
import { frontSchema } from '../front-schema'
import { sizeOf } from '../letters/grid'
import { plateSizeMm } from './dimensions'
import { FRAME_PRESETS, LED_PRESETS } from './presets'

const preset = (id) => [...LED_PRESETS, ...FRAME_PRESETS].find((known) => known.id === id)
const applied = (clock, ...ids) =>
  ids.reduce((own, id) => ({ ...own, front: frontSchema.parse(preset(id).apply(own)) }), clock)
const sizeMm = ({ front, rows }) => plateSizeMm(front, sizeOf(rows)).map((mm) => +mm.toFixed(3))

const small = (await wordClockWith('word-de')).display

it.each([
  ['panel-65', {}, [8.1, 8.3]],
  ['panel-80', {}, [10, 10]],
  ['strip-30', {}, [33.333, 33.333]],
  ['strip-60', {}, [16.667, 16.667]],
  ['strip-74', {}, [13.514, 13.514]],
  ['strip-74', { sparesBetweenCells: 1 }, [27.027, 27.027]],
  ['strip-30', { ledsPerCell: 4, sparesBetweenCells: 3 }, [233.333, 233.333]],
])('%s with %o sets the pitch, and is recognised', (id, panel, pitch) => {
  const clock = applied({ ...small, panel: { ...small.panel, ...panel } }, id)
  expect([clock.front.pitchAcrossMm, clock.front.pitchDownMm]).toEqual(pitch)
  expect(LED_PRESETS.filter((known) => known.matches(clock))).toEqual([preset(id)])
})

it('fills a frame, and keeps to it while the letters fit', () => {
  expect(sizeMm(applied(small, 'frame-10x15'))).toEqual([100, 150])
  expect(sizeMm(applied(small, 'frame-23x23', 'strip-60'))).toEqual([230, 230])
  expect(applied(small, 'frame-10x15', 'strip-60').front.marginAcrossMm).toBe(17.6)
})

it('refuses a frame that is too small', () => {
  expect(() => applied(small, 'strip-30', 'frame-23x23')).toThrow('take 266.7 × 266.7 mm')
})
