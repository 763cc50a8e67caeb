import fc from 'fast-check'
import { expect, it } from 'vitest'
import { canLight, faceFaults, faultsOf, litWords } from '../../../../tests/support/face-checker'
import { jobFor, solveSteadily } from '../../../../tests/support/solver'
import { searchCellByCell } from './cell-by-cell'
import { faceOf } from './faces'
import { fullPlan } from './plan'
import { puzzleOf } from './puzzle'
import { relaxed } from './relax'
import { ALLOWANCES, positionOf } from './task'
import { searchWordByWord } from './word-by-word'
import { runToEnd } from './work'

/** Phrases from a small stock of words, so that words recur in other orders. */
function tables(alphabet: string, letters: number, words: number, rows: number) {
  const word = fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength: letters })
  const phrase = fc.array(fc.nat(), { minLength: 1, maxLength: words })
  return fc
    .tuple(
      fc.array(word, { minLength: 3, maxLength: 8 }),
      fc.array(phrase, { minLength: 2, maxLength: rows }),
    )
    .map(([stock, phrases]) =>
      phrases.map((picks, row) => ({
        time: `0${row}:00`,
        words: picks.map((pick) => stock[pick % stock.length]!),
      })),
    )
}

const allowances = fc.subarray([...ALLOWANCES])
const side = fc.integer({ min: 4, max: 7 })

it('keeps every rule, pin and name in every face that it offers', () => {
  let solved = 0
  const extras = fc.record({
    allow: allowances,
    seed: fc.nat(),
    goal: fc.constantFrom('first', 'best', 'smallest'),
    name: fc.constantFrom([], [...'EVA']),
    pinnedLetters: fc.uniqueArray(
      fc.record({ row: fc.nat(3), column: fc.nat(3), letter: fc.constantFrom(...'AEQ') }),
      { maxLength: 2, selector: ({ row, column }) => row * 4 + column },
    ),
  })
  fc.assert(
    fc.property(tables('AEÑЖ', 5, 3, 8), side, side, extras, (table, width, height, more) => {
      const job = jobFor(table, `${width}x${height}`, { ...more, seconds: 0.03 })
      const { faces, relaxations } = solveSteadily(job)
      solved += Number(faces.length > 0)
      for (const face of faces) {
        expect(faceFaults(face, table, job.allow)).toEqual([])
        if (job.goal !== 'smallest')
          expect([face.rows[0]!.length, face.rows.length]).toEqual([width, height])
        for (const { row, column, letter } of more.pinnedLetters)
          expect(face.rows[row]![column]).toBe(letter)
        if (face.nameCells)
          expect(face.nameCells.map((cell) => face.rows.flat()[cell])).toEqual(job.name)
      }
      for (const way of relaxations) {
        const again = solveSteadily({ ...job, ...relaxed(job, way), goal: 'first', seconds: 5 })
        expect(again.failure).toBeUndefined()
      }
    }),
    { seed: 1, numRuns: 60 },
  )
  expect(solved).toBeGreaterThan(40)
})

it('leaves pinned words where they stand, whatever their shape', () => {
  let solved = 0
  fc.assert(
    fc.property(tables('ABCD', 4, 3, 6), allowances, fc.nat(), (table, allow, seed) => {
      const [earlier] = solveSteadily(jobFor(table, '7x7', { allow: ALLOWANCES, seed })).faces
      const job = jobFor(table, '7x7', { allow, seed: seed + 1, seconds: 0.1 })
      const { cells } = litWords(earlier!, earlier!.phrases[0]!.words)[0]!
      const words = job.phrases[0]!.words
      words[0] = { ...words[0]!, pinnedAt: cells.map((cell) => positionOf(cell, 7)) }
      for (const face of solveSteadily(job).faces) {
        solved++
        expect(faceFaults(face, table, allow, (row, at) => row + at === 0)).toEqual([])
        expect(litWords(face, face.phrases[0]!.words)[0]!.cells).toEqual(cells)
      }
    }),
    { seed: 2, numRuns: 60 },
  )
  expect(solved).toBeGreaterThan(30)
})

function* allGrids(alphabet: string, width: number, height: number): Generator<string[][]> {
  for (let number = 0; number < alphabet.length ** (width * height); number++) {
    const digits = [...number.toString(alphabet.length).padStart(width * height, '0')]
    const letters = digits.map((digit) => alphabet[Number(digit)]!)
    yield Array.from({ length: height }, () => letters.splice(0, width))
  }
}

it.each([
  ['AB', 3, 3],
  ['AB', 5, 2],
  ['ABC', 3, 2],
])(
  'agrees with trying every grid of %s on %i×%i about what is impossible',
  (alphabet, width, height) => {
    const grids = [...allGrids(alphabet, width, height)]
    const seen = { possible: 0, impossible: 0 }
    fc.assert(
      fc.property(tables(alphabet, 3, 3, 6), allowances, (table, allow) => {
        const exists = grids.some((rows) =>
          table.every(({ words }) => canLight(rows, words, allow)),
        )
        seen[exists ? 'possible' : 'impossible']++
        const job = jobFor(table, `${width}x${height}`, { allow, seconds: 0.3 })
        const { faces, failure } = solveSteadily(job)
        expect(faces.length > 0).toBe(exists)
        // Broken words are ruled out as if they could run any way, which may leave it undecided.
        const isDecided =
          !allow.includes('broken') || (allow.includes('down') && allow.includes('diagonal'))
        if (!exists && isDecided) expect(failure!.code).toBe('impossible')
        if (allow.includes('broken')) return

        // The local search usually comes first, and would hide a proof that leaves a face out.
        const plan = fullPlan(job.phrases)
        const puzzle = puzzleOf(plan, job.size, allow, [])
        for (const search of [searchCellByCell, searchWordByWord])
          expect(runToEnd(search(puzzle)) !== undefined).toBe(exists)
      }),
      { seed: 3, numRuns: 120 },
    )
    expect(Math.min(seen.possible, seen.impossible)).toBeGreaterThan(15)
  },
)

it('has two exhaustive searches that agree on larger grids with pins, and keep the rules', () => {
  const seen = { possible: 0, impossible: 0 }
  const straight = fc.subarray(ALLOWANCES.filter((allowance) => allowance !== 'broken'))
  fc.assert(
    fc.property(tables('ABC', 4, 3, 8), straight, fc.nat(15), (table, allow, pinned) => {
      const pinnedLetters = [{ ...positionOf(pinned, 4), letter: 'A' }]
      const job = jobFor(table, '4x4', { allow, pinnedLetters })
      const plan = fullPlan(job.phrases)
      const puzzle = puzzleOf(plan, job.size, allow, pinnedLetters)
      const layouts = [searchCellByCell, searchWordByWord].map((search) => runToEnd(search(puzzle)))
      expect(!layouts[0]).toBe(!layouts[1])
      seen[layouts[0] ? 'possible' : 'impossible']++
      for (const layout of layouts.filter((one) => one !== undefined)) {
        const face = faceOf(job, { ...job.size, plan, layout })
        expect(faceFaults(face, table, allow)).toEqual([])
        expect(face.rows.flat()[pinned]).toBe('A')
      }
    }),
    { seed: 4, numRuns: 300 },
  )
  expect(Math.min(seen.possible, seen.impossible)).toBeGreaterThan(30)
})

it.each([
  ['AB misspelt', [0, 2], [4, 5], ALLOWANCES],
  ['out of reading order', [0, 4], [2, 3], ALLOWANCES],
  ['AB touching', [0, 1], [2, 3], []],
  ['AB down', [0, 4], [6, 7], []],
  ['AB diagonal', [0, 5], [8, 9], ['down']],
  ['CD broken', [0, 1], [6, 9], ['down', 'diagonal']],
])('has a checker that notices "%s"', (fault, first, second, allow) => {
  const rows = ['ABCD', 'BBCD', 'CDXX'].map((row) => [...row])
  const lit = [
    { word: 'AB', cells: first },
    { word: 'CD', cells: second },
  ]
  expect(faultsOf(rows, lit, allow)).toContain(fault)
})
