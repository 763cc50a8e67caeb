import { expect, it } from 'vitest'
import { dimColour, toLedColour } from './colour'

const COLOURS = ['#ffc58a', '#ffffff', '#ff7a1a', '#9dff2e', '#2e5bff', '#a64dff', '#804020']
const LEVELS = Array.from({ length: 1772 }, (_, index) => 1 + index * 37)

function dim(hex: string, level: number, ditherDepth = 1, channelCount = 3): number[] {
  return dimColour(toLedColour(hex, { channelCount, ditherDepth }), level, ditherDepth)
}

it('turns sRGB into linear light, in which 80 hex is 21.6 %', () => {
  expect(dim('#ff8000', 65_535)).toEqual([255, 55, 0])
  expect(dim('#808080', 65_535)).toEqual([55, 55, 55])
})

it('moves what red, green and blue have in common to a white LED', () => {
  expect(dim('#ff8080', 65_535, 1, 4)).toEqual([200, 0, 0, 55])
})

it.each([1, 2, 4])('keeps the hue to about a step, with dithering %i deep', (depth) => {
  for (const hex of COLOURS) {
    const full = dim(hex, 65_535, depth)
    const shares = full.map((steps) => steps / Math.max(...full))
    const wrong = LEVELS.filter((level) => {
      const steps = dim(hex, level, depth)
      const peak = Math.max(...steps)
      // A share has eight bits.
      const allowed = (peak < 16 * depth ? 1 : depth) + peak / 256
      return shares.some(
        (share, at) =>
          Math.abs(steps[at]! - share * peak) > allowed || (share > 0.13 && !steps[at]),
      )
    })
    expect(wrong, hex).toEqual([])
  }
})

// Where dithering ends, a weak channel is rounded to a whole step, perhaps downwards.
it.each([
  [1, 0],
  [4, 1],
])('brightens steadily, with dithering %i deep', (depth, mayFall) => {
  for (const hex of COLOURS) {
    const totals = LEVELS.map((level) => dim(hex, level, depth))
    const falls = totals
      .slice(1)
      .filter((steps, index) => steps.some((count, at) => count < totals[index]![at]! - mayFall))
    expect(falls, hex).toEqual([])
  }
})

it('is dark only at level 0', () => {
  expect(dim('#ffffff', 0)).toEqual([0, 0, 0])
  expect(dim('#ffffff', 1)).toEqual([1, 1, 1])
})
