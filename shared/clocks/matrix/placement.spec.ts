import { expect, test } from 'vitest'
import { checkDesign } from '../../design/check'
import { loadStarter } from '../../design/starters'
import { matrixClock } from './definition'
import { placementsOf, worstOverlap } from './placement'
import type { MatrixClock, MatrixDesign } from './schema'

const mixi = { ...(await loadStarter('mixi')), timezone: 'UTC' } as MatrixDesign
const mondrian = { ...(await loadStarter('mondrian')), timezone: 'UTC' } as MatrixDesign
const mixiWith = (display: Partial<MatrixClock>): MatrixDesign => ({
  ...mixi,
  display: { ...mixi.display, ...display },
})
const drawn = (design: MatrixDesign, minute: number, second = 0): string =>
  matrixClock.drawText(design, { utcMs: (60 * minute + second) * 1000, roomLux: 50 })

/**
 * A brute-force reference: each digit is a set of dots, with none of the product's bit operations.
 */
function fewestOverlaps({ font }: MatrixClock, hours: string, minutes: string): number {
  const dotsOf = (digit: string, left: number, top: number) =>
    (font.glyphs[digit] ?? []).flatMap((row, y) =>
      [...row].flatMap((dot, x) => (dot === '#' ? { x: left + x, y: top + y } : [])),
    )
  const waysOf = (digits: string, top: number) =>
    [0, 1].flatMap((first) =>
      [4, 5].flatMap((second) => {
        const [a, b] = [dotsOf(digits[0]!, first, top), dotsOf(digits[1]!, second, top)]
        const touch = a.some((one) => b.some((other) => other.x - one.x < 2))
        return touch ? [] : [[...a, ...b].map(({ x, y }) => `${x},${y}`)]
      }),
    )
  const lowers = waysOf(minutes, 3)
  return Math.min(
    ...waysOf(hours, 0).flatMap((upper) =>
      lowers.map((lower) => lower.filter((dot) => upper.includes(dot)).length),
    ),
  )
}

test.each([
  ['its own font', mixi],
  ['a square font', mixiWith({ font: mondrian.display.font })],
])('with %s, every minute has as few orange dots as can be', (_, design) => {
  const pad = (value: number) => String(value).padStart(2, '0')
  for (let minute = 0; minute < 1440; minute++) {
    const fewest = fewestOverlaps(design.display, pad(Math.floor(minute / 60)), pad(minute % 60))
    expect([minute, drawn(design, minute).split('O').length - 1]).toEqual([minute, fewest])
  }
})

test.each([24, 12] as const)(
  "the starter's font never overlaps in over two dots, in %i h",
  (hours) => {
    const design = mixiWith({ hours })
    expect(worstOverlap(placementsOf(design.display)!).dots).toBe(2)
    expect(checkDesign(design)).toEqual([])
  },
)

test('a font that overlaps in more gets a warning, which leads to the worst minute', () => {
  const [problem, ...others] = checkDesign(mixiWith({ font: mondrian.display.font }))
  expect(others).toEqual([])
  expect(problem).toMatchObject({ severity: 'warning', code: 'digits-overlap', tab: 'font' })
  const [hours, minutes] = problem!.times![0]!.split(':') as [string, string]
  const dots = fewestOverlaps(mondrian.display, hours, minutes)
  expect(problem!.message).toContain(`Worst overlap: ${dots} dots`)
})

test('a digit that is missing is an error, and two that are the same get a warning', () => {
  const { font } = mondrian.display
  const glyphs = { ...font.glyphs, 7: Array(5).fill('...'), 8: font.glyphs[0]! }
  const design = { ...mondrian, display: { ...mondrian.display, font: { ...font, glyphs } } }
  expect(checkDesign(design).map(({ severity, message }) => [severity, message])).toEqual([
    ['error', 'The font has no dots for 7, so its place stays dark.'],
    ['warning', '0 and 8 look the same.'],
  ])
})

test('mondrian has red hours, green minutes and orange seconds', () => {
  const rows = drawn(mondrian, 13 * 60 + 25, 7).split('\n')
  expect([rows[0], rows[5], rows[10], rows[11]]).toEqual([
    '· R · · R R R ·',
    '· G G G · G G G',
    '· · · · · · · ·',
    'O O O · O O O ·',
  ])
})
