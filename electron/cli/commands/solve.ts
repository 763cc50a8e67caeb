import { InvalidArgumentError, Option } from 'commander'
import type { GridSize } from '@shared/clocks/word/letters/grid'
import { toCells } from '@shared/clocks/word/letters/letters'
import { MAX_SIDE, MIN_SIDE } from '@shared/clocks/word/schema'
import {
  ALLOWANCES,
  DEFAULT_ALLOWANCES,
  DEFAULT_SECONDS,
  MAX_SEED,
  type Allowance,
  type PinnedLetter,
} from '@shared/clocks/word/solver/task'
import { parseNonNegative, integerParser } from '../arguments'
import type { RegisterCommand } from '../output'
import type { SolveOptions } from '../solving'

function parseSize(text: string): GridSize {
  const [width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? []
  if ([width, height].every((side) => side >= MIN_SIDE && side <= MAX_SIDE))
    return { width, height }
  throw new InvalidArgumentError(
    `Give columns and rows from ${MIN_SIDE} to ${MAX_SIDE}, as in 11x10.`,
  )
}

function parseAllowances(text: string): Allowance[] {
  const names = text.split(',').map((name) => name.trim().toLowerCase())
  if (String(names) === 'none') return []
  const allowed = ALLOWANCES.filter((allowance) => names.includes(allowance))
  if (allowed.length === new Set(names).size) return allowed
  throw new InvalidArgumentError(`Give none, or any of ${ALLOWANCES.join(',')}.`)
}

function parseSeconds(text: string): number {
  const seconds = parseNonNegative(text)
  if (seconds > 0) return seconds
  throw new InvalidArgumentError('Give a number above 0.')
}

function addPins(text: string, pins: PinnedLetter[] = []): PinnedLetter[] {
  const [, row, column, letters] = /^([1-9]\d*),([1-9]\d*)=(.+)$/.exec(text) ?? []
  if (!letters)
    throw new InvalidArgumentError('Give the row, the column and letters, as in 1,1=ES.')
  const added = toCells(letters).map((letter, at) => ({
    row: Number(row) - 1,
    column: Number(column) - 1 + at,
    letter,
  }))
  return [...pins, ...added.filter(({ letter }) => letter)]
}

function addOption(text: string, options: Record<string, string> = {}): Record<string, string> {
  const [, id, choice] = /^([^=]+)=(.+)$/.exec(text) ?? []
  if (id && choice) return { ...options, [id]: choice }
  throw new InvalidArgumentError('Give an option and its choice, as in quarter=viertel.')
}

const addWord = (word: string, words: string[] = []): string[] => [...words, word]

export const register: RegisterCommand = (program, host) => {
  const command = program.command('solve').description('make a new grid for a word clock')
  command
    .argument('<design>')
    .option('--language <language>', "a language's phrases, in place of the design's")
    .addOption(
      new Option(
        '--wording <wording>',
        "the language's (default: full where it fits well)",
      ).choices(['short', 'full']),
    )
    .option('--option <id=choice>', "one of the language's options; may be repeated", addOption)
    .option('--size <WxH>', "columns and rows (default: the design's)", parseSize)
    .addOption(
      new Option('--allow <list>', `none, or any of ${ALLOWANCES.join(',')}`)
        .argParser(parseAllowances)
        .default(DEFAULT_ALLOWANCES, DEFAULT_ALLOWANCES.join(',')),
    )
    .option('--pin <row,column=letters>', 'pin letters from that cell on; may be repeated', addPins)
    .addOption(
      new Option('--keep <word>', 'pin a word where it stands; may be repeated')
        .argParser(addWord)
        .conflicts('language'),
    )
    .option('--name <name>', 'hide a name in the free cells')
    .option('--blank', 'leave the free cells empty')
    .option('--best', 'go on, for the most readable face')
    .addOption(new Option('--smallest', 'go on, for the smallest grid').conflicts('size'))
    .option('--seed <number>', 'the same seed gives the same face', integerParser(0, MAX_SEED), 1)
    .option('--seconds <number>', 'the time limit', parseSeconds, DEFAULT_SECONDS)
    .action(async (path: string, options: SolveOptions) => {
      if (!options.language && (options.wording || options.option))
        command.error('error: --wording and --option need --language')
      const { solveDesign } = await import('../solving')
      await solveDesign(command, host, path, options)
    })
}
