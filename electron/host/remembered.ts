import { mkdir, readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import type { z } from 'zod'
import { decodeText } from '@shared/text/decode'
import type { Environment } from './environment'

export interface Remembered<Value> {
  read(): Promise<Value>
  update(change: (value: Value) => Value): Promise<void>
}

/** One setting, as `settings/NAME.json`. A missing or damaged file gives the fallback. */
export function remembered<Value>(
  { dataFolder }: Environment,
  name: string,
  schema: z.ZodType<Value>,
  fallback: Value,
): Remembered<Value> {
  const path = join(dataFolder, 'settings', `${name}.json`)
  let queue: Promise<unknown> = Promise.resolve()

  async function read(): Promise<Value> {
    try {
      return schema.parse(JSON.parse(decodeText(await readFile(path))))
    } catch {
      return fallback
    }
  }

  function update(change: (value: Value) => Value): Promise<void> {
    const updated = queue.then(async () => {
      await mkdir(dirname(path), { recursive: true })
      await writeFileAtomic(path, `${JSON.stringify(change(await read()), null, 2)}\n`)
    })
    queue = updated.catch(() => undefined)
    return updated
  }

  return { read, update }
}
