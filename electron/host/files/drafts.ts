import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { uptime } from 'node:os'
import { join } from 'node:path'
import { z } from 'zod'
import { designSchema } from '@shared/design/schema'
import type { Draft } from '@shared/tasks/api/files'
import type { Environment } from '../environment'
import { writeBytes } from './disk'
import { withFileErrors } from './errors'
import { retryWhileLocked } from './retry-locked'

const storedDraftSchema = z.object({
  id: z.string(),
  design: designSchema,
  file: z.object({ path: z.string(), revision: z.string() }).optional(),
  keptAtMs: z.number(),
  hostPid: z.int().positive(),
})

type StoredDraft = z.infer<typeof storedDraftSchema>

const draftsFolder = ({ dataFolder }: Environment): string => join(dataFolder, 'drafts')
const draftPath = (environment: Environment, id: string): string =>
  join(draftsFolder(environment), `${id}.json`)

export async function saveDraft(
  environment: Environment,
  draft: Omit<Draft, 'keptAtMs'>,
): Promise<void> {
  const folder = draftsFolder(environment)
  const stored: StoredDraft = { ...draft, keptAtMs: Date.now(), hostPid: process.pid }
  await withFileErrors('write', folder, () => mkdir(folder, { recursive: true }))
  await writeBytes(draftPath(environment, draft.id), JSON.stringify(stored))
}

export function discardDraft(environment: Environment, id: string): Promise<void> {
  const path = draftPath(environment, id)
  return withFileErrors('write', path, () => retryWhileLocked(() => rm(path, { force: true })))
}

/** A draft that is open in another running Clockwright needs no recovery. */
function isOpenElsewhere({ hostPid, keptAtMs }: StoredDraft): boolean {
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
    const stored = storedDraftSchema.parse(JSON.parse(await readFile(path, 'utf8')))
    const { id, design, file, keptAtMs } = stored
    return isOpenElsewhere(stored) ? [] : [{ id, design, file, keptAtMs }]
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
