import { completeOptions } from '../phrases/languages/options'
import type { ChosenOptions, Language } from '../phrases/languages/schema'
import { languageTable } from '../phrases/languages/wording'
import { phrasesOfTable } from './phrases'
import { probe } from './relax'
import { areaOf, type SolverTask } from './task'
import { runToEnd } from './work'

/** On fewer cells, whole sentences would crowd the face even where they fit. */
const SENTENCES_FROM_CELLS = 100

/** A language's options for a grid: whole sentences where they fit, and else the fewest letters. */
export function wordingFor(
  language: Language,
  task: Omit<SolverTask, 'phrases'>,
  chosen: ChosenOptions,
): ChosenOptions {
  const { short, full } = language.wordings
  const sentences = completeOptions(language, { ...full, ...chosen })
  const fits =
    areaOf(task.size) >= SENTENCES_FROM_CELLS &&
    runToEnd(probe({ ...task, phrases: phrasesOfTable(languageTable(language, sentences)) }))
  return fits ? sentences : completeOptions(language, { ...short, ...chosen })
}
