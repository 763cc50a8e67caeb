import { toFailure, type Failure } from '@shared/base/errors'
import { keepTypeface } from '@shared/clocks/word/front/own-typeface'
import { platePicture } from '@shared/clocks/word/front/plate-picture'
import type { Design } from '@shared/design/schema'
import type { FormatOptions } from '@shared/tasks/exchange/format'
import { WORKER_EXPORTERS } from '@shared/tasks/exchange/make'

async function product(kind: string, design: Design, options: FormatOptions) {
  const warnings: string[] = []
  const { make } = WORKER_EXPORTERS.find((known) => known.kind === kind)!
  return { content: await make(design, options, (text) => warnings.push(text)), warnings }
}

const JOBS = { product, platePicture, keepTypeface }

export type Jobs = typeof JOBS

export interface Order {
  id: number
  job: keyof Jobs
  input: unknown[]
}

export interface Delivery {
  id: number
  result?: unknown
  failure?: Failure
}

addEventListener('message', async ({ data: { id, job, input } }: MessageEvent<Order>) => {
  try {
    const result = await (JOBS[job] as (...input: unknown[]) => unknown)(...input)
    postMessage({ id, result } satisfies Delivery)
  } catch (error) {
    postMessage({ id, failure: toFailure(error) } satisfies Delivery)
  }
})
