import { withVariant } from '@shared/clocks/text/edits'
import type { TextClock, TextDesign } from '@shared/clocks/text/schema'
import { displayOf } from '@shared/design/displays'
import type { Design } from '@shared/design/schema'
import { loadStarter, STARTERS } from '@shared/design/starters'
import { textDisplayOf } from '@shared/design/text-display'

export type AnyTextDesign = Design & TextDesign

const starters = await Promise.all(STARTERS.map(({ id }) => loadStarter(id)))

export const TEXT_KINDS: string[] = starters
  .filter((design) => displayOf(design).tabs.includes('text'))
  .map(({ display }) => display.kind)

/** A starter in UTC, with those of its display's fields changed. */
export function textStarter(kind: string, { variant, ...fields }: Partial<TextClock> = {}) {
  const starter = structuredClone(
    starters.find(({ display }) => display.kind === kind),
  ) as TextDesign
  const design = variant ? withVariant(textDisplayOf(starter), starter, variant) : starter
  return { ...design, timezone: 'UTC', display: { ...design.display, ...fields } } as AnyTextDesign
}

export const TEXT_VARIANTS = TEXT_KINDS.flatMap((kind) =>
  Object.keys(textDisplayOf(textStarter(kind)).variants).map((variant) => ({ kind, variant })),
)
