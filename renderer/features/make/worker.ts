import { embedTypeface } from '@shared/clocks/word/front/own-typeface'
import { platePicture } from '@shared/clocks/word/front/plate-picture'
import type { Design } from '@shared/design/schema'
import type { FormatOptions } from '@shared/tasks/exchange/format'
import { WORKER_EXPORTERS } from '@shared/tasks/exchange/make'
import { serveCalls } from '../../state/workers'

async function product(input: { kind: string; design: Design; options: FormatOptions }) {
  const { kind, design, options } = input
  const warnings: string[] = []
  const { make } = WORKER_EXPORTERS.find((known) => known.kind === kind)!
  return { content: await make(design, options, (text) => warnings.push(text)), warnings }
}

const CALLS = {
  product,
  platePicture: (input: Readonly<Parameters<typeof platePicture>>) => platePicture(...input),
  embedTypeface: (input: Parameters<typeof embedTypeface>) => embedTypeface(...input),
}
export type MakeCalls = typeof CALLS
serveCalls(CALLS)
