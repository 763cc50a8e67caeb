/** Counts and lists for messages. `Intl` could make them, but is slow to start. */

/** Such as "1 glyph" or "1,200 glyphs". */
export function counted(count: number, noun: string): string {
  const figure = String(count).replace(/\B(?=(\d{3})+$)/g, ',')
  return `${figure} ${noun}${count === 1 ? '' : 's'}`
}

export const times = (count: number): string => (count === 1 ? 'once' : `${count} times`)

/** Such as "A, B and C", or after `maxNamed` names "A, B and 3 more". It never says "1 more". */
export function listOf(names: readonly string[], maxNamed = Infinity, others = 'more'): string {
  const rest = names.length - maxNamed
  const items = rest > 1 ? [...names.slice(0, maxNamed), `${rest} ${others}`] : names
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join()
}
