import { mkdir, readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { z } from 'zod'
import { decodeText } from '@shared/base/text/decode'
import type { Environment } from '../environment'
import { createMutex } from '../mutex'
import { writeBytes } from './disk'

export interface StoredSetting<Value> {
  read(): Promise<Value>
  update(change: (value: Value) => Value): Promise<void>
}

/** One setting, as `settings/NAME.json`. A missing or damaged file gives the fallback. */
export function storedSetting<Value>(
  { dataFolder }: Environment,
  name: string,
  schema: z.ZodType<Value>,
  fallback: Value,
): StoredSetting<Value> {
  const path = join(dataFolder, 'settings', `${name}.json`)
  const mutex = createMutex()

  async function read(): Promise<Value> {
    try {
      return schema.parse(JSON.parse(decodeText(await readFile(path))))
    } catch {
      return fallback
    }
  }

  function update(change: (value: Value) => Value): Promise<void> {
    return mutex(async () => {
      await mkdir(dirname(path), { recursive: true })
      await writeBytes(path, `${JSON.stringify(change(await read()), null, 2)}\n`)
    })
  }

  return { read, update }
}
