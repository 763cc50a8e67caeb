import { setImmediate } from 'node:timers/promises'
import type { Command } from 'commander'
import { toFailure, UserError } from '@shared/base/errors'
import { formatSize, sizeOf, type GridSize } from '@shared/clocks/word/letters/grid'
import { toFaceLetters } from '@shared/clocks/word/letters/letters'
import { withWording } from '@shared/clocks/word/phrases/fitting/fit'
import { languageOf } from '@shared/clocks/word/phrases/languages/list'
import { completeOptions } from '@shared/clocks/word/phrases/languages/options'
import { languageTable } from '@shared/clocks/word/phrases/languages/wording'
import { isWordClock, MIN_SIDE, type Word, type WordClock } from '@shared/clocks/word/schema'
import { cautionsOf } from '@shared/clocks/word/solver/cautions'
import type { SolvedFace } from '@shared/clocks/word/solver/faces'
import {
  nameLetters,
  phrasesOfClock,
  phrasesOfTable,
  placedWord,
} from '@shared/clocks/word/solver/phrases'
import { solve, type SolverJob, type SolverOutcome } from '@shared/clocks/word/solver/solve'
import { describeEnd, describeFace, describeUpdate } from '@shared/clocks/word/solver/status'
import type { Allowance, PinnedLetter } from '@shared/clocks/word/solver/task'
import { wordingFor } from '@shared/clocks/word/solver/wording'
import { checkDesign } from '@shared/design/check'
import type { Host } from '@shared/tasks/api/contract'
import { describeProblems, interruptSignal, printResult, progressPrinter } from './output'

export interface SolveOptions {
  language?: string
  wording?: 'short' | 'full'
  option?: Record<string, string>
  size?: GridSize
  allow: Allowance[]
  pin?: PinnedLetter[]
  keep?: string[]
  name?: string
  blank?: true
  best?: true
  smallest?: true
  seed: number
  seconds: number
}

const YIELD_EVERY_MS = 100

function keptWord({ rows, words }: WordClock, name: string): Word {
  const word = words.find(({ id }) => id === name || id === toFaceLetters(name))
  if (word && placedWord(rows, word)) return word
  const standing = words.filter((other) => placedWord(rows, other)).map(({ id }) => id)
  throw new UserError(`There is no word "${name}" on the face to keep.`, {
    fix: standing.length > 0 ? `Use one of ${standing.join(', ')}.` : 'Use --pin instead.',
  })
}

/** The job, and the language that its phrases come from. */
function jobOf(clock: WordClock, options: SolveOptions): [SolverJob, WordClock['language']] {
  const { allow, seed, seconds, blank, smallest, wording, option = {} } = options
  const rules: Omit<SolverJob, 'phrases'> = {
    ...{ allow, seed, seconds, blank },
    goal: smallest ? 'smallest' : options.best ? 'best' : 'first',
    size: smallest ? { width: MIN_SIDE, height: MIN_SIDE } : (options.size ?? sizeOf(clock.rows)),
    pinnedLetters: options.pin,
    name: nameLetters(options.name ?? ''),
  }
  if (options.language === undefined) {
    const kept = (options.keep ?? []).map((name) => keptWord(clock, name))
    const phrases = phrasesOfClock(clock, (word) => kept.includes(word))
    return [{ ...rules, phrases }, clock.language]
  }
  const language = languageOf(options.language)
  const chosen = wording
    ? completeOptions(language, { ...language.wordings[wording], ...option })
    : wordingFor(language, { ...rules, pinnedLetters: [] }, option)
  const phrases = phrasesOfTable(languageTable(language, chosen))
  return [
    { ...rules, phrases },
    { id: language.id, options: chosen },
  ]
}

/** Ctrl-C ends the search, with the faces that it has so far. */
async function runJob(job: SolverJob): Promise<SolverOutcome> {
  const [signal, print, search] = [interruptSignal(), progressPrinter(), solve(job)]
  for (let lastYieldMs = Date.now(); ;) {
    const { done, value } = search.next()
    if (done) return value
    if (Date.now() - lastYieldMs < YIELD_EVERY_MS) continue
    print({ message: describeUpdate(value, job), fraction: value.fraction })
    await setImmediate()
    lastYieldMs = Date.now()
    if (!signal.aborted) continue
    const failure =
      value.faces.length > 0 ? undefined : { message: 'Cancelled.', code: 'cancelled' }
    return { faces: value.faces, failure, relaxations: [], isSmallest: false, wasCutShort: false }
  }
}

const shownRows = ({ rows }: SolvedFace): string[][] =>
  rows.map((row) => row.map((letter) => letter || '.'))

function checkLanguage(command: Command, name: string): void {
  try {
    languageOf(name)
  } catch (error) {
    const { message, fix } = toFailure(error)
    command.error(`error: ${message} ${fix}`)
  }
}

export async function solveDesign(
  command: Command,
  host: Host,
  path: string,
  options: SolveOptions,
): Promise<void> {
  if (options.language !== undefined) checkLanguage(command, options.language)
  const opened = await host.call('design.open', { path })
  if (!isWordClock(opened.design)) throw new UserError('Only a word clock has a grid to solve.')
  const clock = opened.design.display
  const [job, language] = jobOf(clock, options)
  const outcome = await runJob(job)
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  if (outcome.failure) throw new UserError(outcome.failure.message, outcome.failure)

  const face = outcome.faces[0]!
  const design = {
    ...opened.design,
    display: withWording({ ...clock, rows: face.rows, language }, face),
  }
  await host.call('design.save', { path, design, revision: opened.revision })
  const problems = checkDesign(design)
  const notes = [...describeEnd(outcome, job), ...cautionsOf(face, job)]
  const faces = outcome.faces.map((one) => {
    const { size, words, uses, nameCells } = one
    return { ...size, rows: shownRows(one), words, uses, nameCells }
  })
  const grid = shownRows(face).map((row) => row.join(' '))
  const summary = `Wrote ${path}: ${formatSize(face.size)}, ${describeFace(face)}.`
  printResult(
    command,
    { path: opened.path, seed: job.seed, language, ...faces[0], faces, notes, problems },
    [...grid, '', summary, ...notes, describeProblems(problems)].join('\n'),
  )
}
