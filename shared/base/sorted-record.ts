import { z } from 'zod'

/** A record whose keys are put in order, so that equal designs give equal files. */
export function sortedRecord<Value extends z.ZodType>(key: z.ZodString, value: Value) {
  return z.record(key, value).overwrite((record) => {
    const entries = Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1))
    return Object.fromEntries(entries) as typeof record
  })
}
