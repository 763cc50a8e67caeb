import { expect, it } from 'vitest'
import { veilingLuminance, exposureFor, mesopicLuminance } from './eye'

it('sees by cones alone above 5 cd/m², and by rods alone below 0.005', () => {
  expect(mesopicLuminance(10, 0.4)).toBe(10)
  expect(mesopicLuminance(0.001, 0.003)).toBeCloseTo(0.003, 9)
  expect(mesopicLuminance(0, 0)).toBe(0)
})

it('mixes the two in between, by CIE 191', () => {
  // At 0.1 cd/m², m = 0.4336, and rods weigh 0.5664 × 0.402 = 0.2277.
  // So light with S/P = 2 needs 0.1 × 0.6613 / (0.4336 + 0.4554) photopic cd/m².
  expect(mesopicLuminance(0.07439, 0.14878)).toBeCloseTo(0.1, 4)
})

it('gains with every minute in the dark, ten thousandfold in half an hour', () => {
  const veils = Array.from({ length: 31 }, (_, minute) => veilingLuminance(minute))
  veils.slice(1).forEach((veil, minute) => expect(veil).toBeLessThan(veils[minute]!))
  expect(veils[0]! / veils[30]!).toBeGreaterThan(10_000)
})

it('shows a darker room as a darker picture, however long the eyes have had', () => {
  for (const minutes of [0, 5, 30]) {
    const walls = [0.01, 0.03, 0.3, 3, 30, 300].map((lux) => lux * exposureFor(lux, minutes))
    walls.slice(1).forEach((wall, at) => expect(wall).toBeGreaterThan(walls[at]!))
  }
})
