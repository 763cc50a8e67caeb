import type { Handlers } from '@shared/tasks/api/call'
import type { firmwareCalls } from '@shared/tasks/api/firmware'
import type { Environment } from '../environment'
import type { ProofRecords } from './proof-records'
import type { Toolchain } from './toolchain'

export function firmwareHandlers(environment: Environment): Handlers<typeof firmwareCalls> {
  let loading: Promise<Toolchain> | undefined
  const toolchain = () =>
    (loading ??= import('./toolchain').then(({ Toolchain }) => new Toolchain(environment)))
  let records: Promise<ProofRecords> | undefined
  return {
    'compiler.find': async () => (await (await toolchain()).find()).compiler,
    'compiler.search': async () => (await toolchain()).search(),
    'compiler.choose': async ({ path }) => (await toolchain()).choose(path),
    'compiler.install': async (_, context) => (await toolchain()).install(context),
    'firmware.build': async ({ design, install }, context) =>
      (await toolchain()).build(design, install, context),
    async 'firmware.recordProof'(record) {
      records ??= import('./proof-records').then(
        ({ ProofRecords }) => new ProofRecords(environment),
      )
      await (await records).add(record)
      return null
    },
    'firmware.sources': async ({ design }) =>
      (await import('./source-folder')).sourceExport(environment, design),
  }
}
