import type { GlyphPart } from './geometry'

export const ARROWS: Partial<Record<string, [across: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** The nearest part in a direction, or the same one at the edge. */
export function partTowards(
  parts: GlyphPart[],
  from: number,
  [across, down]: [number, number],
): number {
  const costs = parts.map(({ x, y }) => {
    const [dx, dy] = [x - parts[from]!.x, y - parts[from]!.y]
    const ahead = dx * across + dy * down
    const aside = Math.abs(dx * down + dy * across)
    return ahead > aside / 4 ? ahead + 2 * aside : Infinity
  })
  const minCost = Math.min(...costs)
  return minCost === Infinity ? from : costs.indexOf(minCost)
}
