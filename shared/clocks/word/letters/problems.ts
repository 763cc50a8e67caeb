import type { Problem } from '../../../base/problems'
import { listOf } from '../../../base/text/prose'
import type { Word, WordClock } from '../schema'
import { sizeOf } from './grid'
import { mirroredCells, mirroredFace, readsRightToLeft } from './right-to-left'
import { readsBefore, shapeOf, touchingCells } from './word-shapes'

type Finding = Pick<Problem, 'severity' | 'code' | 'message' | 'fix' | 'cells' | 'word'>
type WordFace = Pick<WordClock, 'rows' | 'words' | 'phrases'>

const MAX_TIMES_NAMED = 2

function checkWord({ id, text, cells }: Word, letters: string[], width: number): Finding[] {
  const place = { word: id, cells }
  if (cells.length === 0) {
    const fix = 'Select the word and mark its cells, or let the solver make a face.'
    return [
      {
        severity: 'error',
        code: 'missing-word',
        message: `${text} is not on the face`,
        fix,
        ...place,
      },
    ]
  }
  const spelt = cells.map((cell) => letters[cell] || '_').join('')
  if (spelt !== text) {
    const fix = 'Change the letters, or choose other cells for the word.'
    return [
      {
        severity: 'error',
        code: 'misspelt-word',
        message: `${text} reads ${spelt}`,
        fix,
        ...place,
      },
    ]
  }
  if (shapeOf(cells, width) !== 'broken') return []
  const fix = 'Give it cells in one straight line, or let the solver make a face.'
  return [
    { severity: 'warning', code: 'broken-word', message: `${text} is broken apart`, fix, ...place },
  ]
}

function checkPair(a: Word, b: Word, adjacent: boolean, width: number): Finding[] {
  if (a.cells.length === 0 || b.cells.length === 0) return []
  const shared = a.cells.filter((cell) => b.cells.includes(cell))
  if (shared.length > 0) {
    return [
      {
        severity: 'error',
        code: 'shared-cell',
        message: `${a.text} and ${b.text} light together but share a cell`,
        fix: 'Move one of them, or let the solver make a face.',
        word: b.id,
        cells: shared,
      },
    ]
  }
  const findings: Finding[] = []
  if (adjacent && !readsBefore(a.cells, b.cells)) {
    findings.push({
      severity: 'warning',
      code: 'reading-order',
      message: `${b.text} starts before ${a.text} has ended`,
      fix: `Move ${b.text} further on, or ${a.text} further back.`,
      word: b.id,
      cells: [...a.cells, ...b.cells],
    })
  }
  const touching = touchingCells(a.cells, b.cells, width)
  if (touching.length > 0) {
    findings.push({
      severity: 'warning',
      code: 'touching-words',
      message: `${a.text} touches ${b.text}`,
      fix: 'Leave a dark cell between them, or move one to another row.',
      word: b.id,
      cells: touching,
    })
  }
  return findings
}

/** The readability report. */
export function findFaceProblems(face: WordFace): Problem[] {
  if (!readsRightToLeft(face)) return findLeftToRightProblems(face)
  const { width } = sizeOf(face.rows)
  return findLeftToRightProblems(mirroredFace(face)).map(({ cells = [], ...problem }) => ({
    ...problem,
    cells: mirroredCells(cells, width),
  }))
}

/** Checks each word, and each pair that lights together, only once. */
function findLeftToRightProblems({ rows, words, phrases }: WordFace): Problem[] {
  const letters = rows.flat()
  const { width } = sizeOf(rows)
  const indexOf = new Map(words.map(({ id }, index) => [id, index]))
  const cases = new Map<number, { findings: Finding[]; times: Set<string> }>()

  /** A word alone has no `second`. The key is a number, as this runs at every key press. */
  function check(time: string, first: number, second = -1, isAdjacent = false): void {
    const key = 2 * ((second + 1) * words.length + first) + Number(isAdjacent)
    let known = cases.get(key)
    if (!known) {
      const findings =
        second < 0
          ? checkWord(words[first]!, letters, width)
          : checkPair(words[first]!, words[second]!, isAdjacent, width)
      cases.set(key, (known = { findings, times: new Set() }))
    }
    if (known.findings.length > 0) known.times.add(time)
  }

  for (const { time, words: ids } of phrases) {
    const lit = ids.map((id) => indexOf.get(id)!)
    for (let at = 0; at < lit.length; at++) {
      check(time, lit[at]!)
      for (let later = at + 1; later < lit.length; later++)
        check(time, lit[at]!, lit[later], later === at + 1)
    }
  }
  return mergeRepeats(
    [...cases.values()].flatMap(({ findings, times }) =>
      findings.map((finding) => ({ finding, times })),
    ),
  )
}

/** Two words may be neighbours in one phrase and further apart in another: that is one problem. */
function mergeRepeats(found: { finding: Finding; times: Set<string> }[]): Problem[] {
  const merged = new Map<string, { finding: Finding; times: string[] }>()
  for (const { finding, times } of found) {
    const key = JSON.stringify(finding)
    merged.set(key, { finding, times: [...(merged.get(key)?.times ?? []), ...times].sort() })
  }
  return [...merged.values()].map(({ finding, times }) => ({
    ...finding,
    message: `${finding.message}, at ${listOf(times, MAX_TIMES_NAMED, 'other times')}.`,
    tab: 'face',
    times,
  }))
}
