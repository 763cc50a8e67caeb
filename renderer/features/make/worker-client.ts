import { UserError } from '@shared/base/errors'
import type { Delivery, Jobs, Order } from './worker'

const waiting = new Map<number, (delivery: Delivery) => void>()
let worker: Worker | undefined
let lastId = 0

function start(): Worker {
  const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  started.onmessage = ({ data }: MessageEvent<Delivery>) => waiting.get(data.id)?.(data)
  started.onerror = () => {
    started.terminate()
    worker = undefined
    const failure = { message: 'The work on the plate has stopped.', fix: 'Try again.' }
    for (const [id, settle] of waiting) settle({ id, failure })
  }
  return started
}

/** Does one of the worker's jobs, off the window's thread. */
export async function inWorkshop<Job extends keyof Jobs>(
  job: Job,
  ...input: Parameters<Jobs[Job]>
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const id = ++lastId
  worker ??= start()
  worker.postMessage({ id, job, input } satisfies Order)
  const { result, failure } = await new Promise<Delivery>((resolve) => waiting.set(id, resolve))
  waiting.delete(id)
  if (failure) throw new UserError(failure.message, failure)
  return result as Awaited<ReturnType<Jobs[Job]>>
}
