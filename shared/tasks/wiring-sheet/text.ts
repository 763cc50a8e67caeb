/** What the wiring sheet says in words. */
import { isError, type Problem } from '../../base/problems'
import { boardOf } from '../../core/hardware/boards'
import { formatEstimate } from '../../core/photometry/estimates'
import { boardItems, boardMa } from '../../core/schematic/board'
import type { PartsListItem, Schematic } from '../../core/schematic/model'
import { displayOf } from '../../design/displays'
import type { Design } from '../../design/schema'

/** A supply should not run at its limit. */
const SUPPLY_HEADROOM = 1.2
/** Any supply or battery gives this much. */
const NEGLIGIBLE_MA = 20

export function partsList(design: Design, { components }: Schematic): PartsListItem[] {
  const one = (name: string | false | undefined): PartsListItem[] =>
    name ? [{ name, count: 1 }] : []
  const items = components.flatMap(({ title, listedAs = title, terminals, extras = [] }) => [
    ...one(listedAs),
    ...terminals.flatMap(({ series, shunt }) => [...one(series), ...one(shunt?.part)]),
    ...extras,
  ])
  const counts = new Map<string, number>()
  for (const { name, count } of [...boardItems(boardOf(design)), ...items]) {
    counts.set(name, (counts.get(name) ?? 0) + count)
  }
  return [...counts].map(([name, count]) => ({ name, count }))
}

const formatMa = (ma: number): string =>
  ma >= 1000 ? `${formatEstimate(ma / 1000)} A` : `${formatEstimate(ma)} mA`

export function describeSupply(design: Design, { peakMa }: Schematic): string {
  const totalMa = peakMa + boardMa(boardOf(design))
  const draw = `The clock draws up to about ${formatMa(totalMa)} (an estimate).`
  if (totalMa < NEGLIGIBLE_MA) return draw
  const stepMa = totalMa > 800 ? 500 : 100
  const ratingMa = Math.ceil((SUPPLY_HEADROOM * totalMa) / stepMa) * stepMa
  const rating = ratingMa >= 1000 ? `${ratingMa / 1000} A` : `${ratingMa} mA`
  return `${draw} Use a supply that gives ${rating} or more.`
}

export interface Caution {
  text: string
  isFault: boolean
}

export function cautionsOf(design: Design, schematic: Schematic, problems: Problem[]): Caution[] {
  const found = problems
    .filter(({ tab, code }) => tab === 'hardware' || code === 'current-limit')
    .map((problem) => ({ text: `${problem.message} ${problem.fix}`, isFault: isError(problem) }))
  const programming = displayOf(design)
    .ispCautions(design)
    .map((text) => `Programming in circuit: ${text}`)
  const others = [...programming, ...schematic.cautions].map((text) => ({ text, isFault: false }))
  return [...found, ...others]
}
