import { expect, it } from 'vitest'
import { MAX_FACES } from '@shared/clocks/word/solver/task'
import { facesToList } from './face-list'

const face = (letter: string) => ({ rows: [[letter]] })
const best = [...'ABCDEFGH'].slice(0, MAX_FACES).map(face)

it('keeps the face in use when better ones have pushed it out', () => {
  expect(facesToList(best, face('Z'))).toEqual(best.with(-1, face('Z')))
  expect(facesToList([face('A')], face('Z'))).toEqual([face('A'), face('Z')])
})

it('leaves the ranking alone otherwise', () => {
  expect(facesToList(best, face('B'))).toEqual(best)
  expect(facesToList(best)).toEqual(best)
})
