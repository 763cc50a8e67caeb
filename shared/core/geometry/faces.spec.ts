import { describe, expect, it } from 'vitest'
import { displayOf } from '../../design/displays'
import { loadStarter, STARTERS } from '../../design/starters'
import { explode } from './explode'
import { areaMm2, boundsOf, depthOf, placedEdge } from './geometry'
import { pickAt, pickBounds } from './pick'

describe.each(STARTERS.map(({ id }) => id))('the face of %s', async (id) => {
  const design = await loadStarter(id)
  const face = displayOf(design).face(design)

  it('has its windows within its size, lit by emitters that exist', () => {
    const { left, right, bottom, top } = boundsOf(face.windows.flatMap(placedEdge))
    expect(Math.max(-left, right)).toBeLessThan(face.widthMm / 2)
    expect(Math.max(-bottom, top)).toBeLessThan(face.heightMm / 2)
    const { count } = displayOf(design).emitters(design)
    const named = face.windows.flatMap(({ emitters }) => emitters)
    expect(named.filter((emitter) => !(emitter >= 0 && emitter < count))).toEqual([])
  })

  it('reports the character that a click lands on, and none beside the clock', () => {
    const bounds = pickBounds(face)
    const middles = [...bounds.values()].map(({ left, right, bottom, top }) =>
      pickAt(bounds, [(left + right) / 2, (bottom + top) / 2]),
    )
    expect(middles).toEqual([...bounds.keys()])
    expect(pickAt(bounds, [face.widthMm, face.heightMm])).toBeUndefined()
  })
})

it('draws a word clock apart in order, with each LED behind its letter', async () => {
  const design = await loadStarter('word-de')
  const face = displayOf(design).face(design)
  const { prints, windows, parts } = explode(face)
  expect(prints!.map(({ shape }) => shape.kind === 'text' && shape.text)).toEqual([
    'Plate',
    'Diffuser',
    'Baffle',
    'LEDs',
  ])
  const fronts = prints!.map(({ zMm }) => zMm!)
  fronts.slice(1).forEach((zMm, at) => expect(zMm).toBeLessThan(fronts[at]! - 20))
  expect(Math.min(...parts.map((part) => depthOf(part).backMm))).toBeGreaterThan(fronts[3]! - 5)
  const places = (zMm: number) =>
    windows
      .filter((window) => window.zMm === zMm)
      .map(({ xMm, yMm, emitters }) => [xMm, yMm, emitters])
  expect(places(fronts[3]!)).toHaveLength(64)
  expect(places(fronts[3]!)).toEqual(places(0))
})

it('leaves the holes of an outline out of its area', () => {
  const outside = [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ] as const
  const hole = [
    [1, 1],
    [1, 3],
    [3, 3],
    [3, 1],
  ] as const
  expect(areaMm2({ kind: 'outline', contours: [outside, hole] })).toBe(12)
})
