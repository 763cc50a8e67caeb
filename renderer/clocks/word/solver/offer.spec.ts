import { expect, it } from 'vitest'
import { FACES_KEPT } from '@shared/clocks/word/solver/task'
import { facesOnOffer } from './offer'

const face = (letter: string) => ({ rows: [[letter]] })
const best = [...'ABCDEFGH'].slice(0, FACES_KEPT).map(face)

it('keeps the face in use when better ones have pushed it out', () => {
  expect(facesOnOffer(best, face('Z'))).toEqual(best.with(-1, face('Z')))
  expect(facesOnOffer([face('A')], face('Z'))).toEqual([face('A'), face('Z')])
})

it('leaves the ranking alone otherwise', () => {
  expect(facesOnOffer(best, face('B'))).toEqual(best)
  expect(facesOnOffer(best)).toEqual(best)
})
