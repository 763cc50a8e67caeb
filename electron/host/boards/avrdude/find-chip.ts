import { UserError } from '@shared/base/errors'
import type { ProgrammableChip } from '@shared/core/flashing/chips/chip'
import { CHIPS, findChip } from '@shared/core/flashing/chips/list'

/** Finds a chip by name or signature: in the built-in table, or else in avrdude.conf. */
export async function requireChip(query: string): Promise<ProgrammableChip> {
  const own = findChip(query)
  if (own) return own
  const { avrdudeChips } = await import('./installed')
  const others = await avrdudeChips()
  const other = findChip(query, others)
  if (other) return other
  const known = `Clockwright knows the ${CHIPS.map(({ title }) => title).join(', ')}`
  const more =
    others.length > 0 ? 'and those in avrdude.conf' : 'and more once avrdude is installed'
  throw new UserError(`No chip is known by the name or signature "${query}".`, {
    fix: `${known}, ${more}.`,
    code: 'unknown-chip',
  })
}
