import { expect, it } from 'vitest'
import { faceFaults } from '../../../../tests/support/face-checker'
import { loadStarter } from '../../../design/starters'
import { languageOf } from '../phrases/languages/list'
import { languageTable } from '../phrases/languages/wording'
import type { WordClock } from '../schema'

it.each([
  ['word-de-8x8', ['down']],
  ['word-en-8x8', ['down', 'diagonal', 'broken']],
  ['word-nl-8x8', ['down', 'touching']],
  ['word-de-11x10', []],
  ['word-en-11x10', []],
])("%s says its language's phrases with no more than %j", async (id, allow) => {
  const clock = (await loadStarter(id)).display as WordClock
  const { id: language, options } = clock.language!
  expect(`word-${language}-${clock.rows[0]!.length}x${clock.rows.length}`).toBe(id)
  expect(faceFaults(clock, languageTable(languageOf(language), options), allow)).toEqual([])
})
