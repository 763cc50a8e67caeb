import { UserError } from '../base/errors'
import { drawRows } from '../core/fonts/glyphs'
import { layoutsFor, packDots } from '../core/fonts/layouts'
import { nameWiring, ordersFor, wiringFits, type BitOrder } from '../core/fonts/orders'
import type { Font } from '../core/fonts/schema'
import type { FontUse } from '../core/fonts/use'
import { displayOf } from '../design/displays'
import type { Design } from '../design/schema'

const SPARE_COLOUR = '#ffa63d'

/** A font that the design keeps for some other project, and that no display shows. */
export const spareUse = (design: Design, font: Font): FontUse<Design> => ({
  font,
  withFont: (spareFont) => ({ ...design, spareFont }),
  needed: [],
  characterAt: () => undefined,
  colour: SPARE_COLOUR,
})

export function fontUseOf(design: Design, isSpare: boolean): FontUse<Design> {
  const use = isSpare
    ? design.spareFont && spareUse(design, design.spareFont)
    : displayOf(design).font?.(design)
  if (use) return use
  throw isSpare
    ? new UserError('This design has no spare font.', { fix: 'Import one with --spare.' })
    : new UserError("This clock's display draws with no font of the design's.", {
        fix: 'Start from a text clock, such as the starter scd5583 or alnum-ht16k33.',
      })
}

/** The order in which the display's chip gets the font. */
export function displayOrder({ font, wiring, bytesOf }: FontUse<Design>): BitOrder | undefined {
  if (font.kind === 'segments') return wiring && nameWiring(wiring, font.segments)
  const lopsided = drawRows(font.width, font.height, (x, y) => x === 0 || (x === 1 && y === 0))
  const bytes = bytesOf?.(lopsided).join()
  return layoutsFor(font).find((layout) => packDots(lopsided, layout).join() === bytes)
}

/** Every order on offer for a font. The display's comes first. */
export function ordersOf(design: Design, use: FontUse<Design>): BitOrder[] {
  const { font } = use
  const { ownWiring } = design
  const isOwnSuited = font.kind === 'segments' && ownWiring && wiringFits(ownWiring, font.segments)
  const own = isOwnSuited ? nameWiring(ownWiring, font.segments) : undefined
  const orders = [displayOrder(use), ...ordersFor(font), own].filter((order) => !!order)
  return orders.filter(({ id }, index) => orders.findIndex((other) => other.id === id) === index)
}
