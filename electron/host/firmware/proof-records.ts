/**
 * Stores the results of recent full proofs, so that a flash need not check the same bytes again.
 */
import { z } from 'zod'
import { proofFailureSchema, type ProofRecord } from '@shared/tasks/api/firmware'
import { version } from '../../../package.json'
import type { Environment } from '../environment'
import { storedSetting, type StoredSetting } from '../files/stored-setting'
import { digest } from './cache'

const MAX_RECORDS = 100

const entrySchema = z.object({ key: z.string(), failure: proofFailureSchema.optional() })
type Entry = z.infer<typeof entrySchema>

/** Another version of Clockwright has another emulator, and other cases. */
const keyOf = ({ design, image }: ProofRecord): string => digest([version, design, image])

export class ProofRecords {
  private readonly entries: StoredSetting<Entry[]>

  constructor(environment: Environment) {
    this.entries = storedSetting(environment, 'proofs', z.array(entrySchema), [])
  }

  /** A record that cannot be written only costs the next flash a check. */
  async add(record: ProofRecord): Promise<void> {
    const entry = { key: keyOf(record), failure: record.failure }
    await this.entries
      .update((all) => [...all.filter(({ key }) => key !== entry.key), entry].slice(-MAX_RECORDS))
      .catch(() => undefined)
  }

  async find(subject: ProofRecord): Promise<Pick<ProofRecord, 'failure'> | undefined> {
    const wanted = keyOf(subject)
    return (await this.entries.read()).find(({ key }) => key === wanted)
  }
}
