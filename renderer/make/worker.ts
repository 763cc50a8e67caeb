import type { Design } from '@shared/design/schema'
import { toFailure, type Failure } from '@shared/errors'
import type { FormatOptions } from '@shared/exchange/format'
import { PRODUCTS } from '@shared/exchange/make'
import { keepTypeface } from '@shared/make/own-typeface'
import { platePicture } from '@shared/make/plate-picture'

async function product(kind: string, design: Design, options: FormatOptions) {
  const warnings: string[] = []
  const { make } = PRODUCTS.find((known) => known.kind === kind)!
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
