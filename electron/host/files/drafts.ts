import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { uptime } from 'node:os'
import { join } from 'node:path'
import { z } from 'zod'
import { designSchema } from '@shared/design/schema'
import type { Draft } from '@shared/tasks/api/files'
import type { Environment } from '../environment'
import { writeBytes } from './disk'
import { explained } from './errors'
import { retryWhileHeld } from './retry-locked'

const keptSchema = z.object({
  id: z.string(),
  design: designSchema,
  file: z.object({ path: z.string(), revision: z.string() }).optional(),
  keptAtMs: z.number(),
  hostPid: z.int().positive(),
})

type Kept = z.infer<typeof keptSchema>

const draftsFolder = ({ dataFolder }: Environment): string => join(dataFolder, 'drafts')
const draftPath = (environment: Environment, id: string): string =>
  join(draftsFolder(environment), `${id}.json`)

export async function keepDraft(
  environment: Environment,
  draft: Omit<Draft, 'keptAtMs'>,
): Promise<void> {
  const folder = draftsFolder(environment)
  const kept: Kept = { ...draft, keptAtMs: Date.now(), hostPid: process.pid }
  await explained('write', folder, () => mkdir(folder, { recursive: true }))
  await writeBytes(draftPath(environment, draft.id), JSON.stringify(kept))
}

export function discardDraft(environment: Environment, id: string): Promise<void> {
  const path = draftPath(environment, id)
  return explained('write', path, () => retryWhileHeld(() => rm(path, { force: true })))
}

/** Work that is open in another running Clockwright is not lost. */
function isOpenElsewhere({ hostPid, keptAtMs }: Kept): boolean {
  const bootedAtMs = Date.now() - uptime() * 1000
  if (hostPid === process.pid || keptAtMs < bootedAtMs) return false
  try {
    return process.kill(hostPid, 0)
  } catch {
    return false
  }
}

/** A draft that cannot be read stays on disk: a newer Clockwright may have left it. */
async function readDraft(path: string): Promise<Draft[]> {
  try {
    const kept = keptSchema.parse(JSON.parse(await readFile(path, 'utf8')))
    const { id, design, file, keptAtMs } = kept
    return isOpenElsewhere(kept) ? [] : [{ id, design, file, keptAtMs }]
  } catch {
    return []
  }
}

export async function listDrafts(environment: Environment): Promise<Draft[]> {
  const folder = draftsFolder(environment)
  const names = await readdir(folder).catch(() => [])
  const drafts = await Promise.all(
    names.filter((name) => name.endsWith('.json')).map((name) => readDraft(join(folder, name))),
  )
  return drafts.flat().sort((a, b) => b.keptAtMs - a.keptAtMs)
}
