import { UserError } from '../../base/errors'
import { isWordClock, type WordClock } from '../../clocks/word/schema'
import type { Design } from '../../design/schema'

/** The design's word clock, or an error that names `part`, such as "a grid". */
export function wordClockOf(design: Design, part: string): WordClock {
  if (isWordClock(design)) return design.display
  throw new UserError(`Only a word clock has ${part}.`, {
    fix: 'Start from a word clock, such as the starter word-de.',
  })
}
