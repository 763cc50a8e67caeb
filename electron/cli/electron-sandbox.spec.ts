import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratchFolder } from '../../tests/support/scratch'
import { explainSandboxFailure } from './electron-sandbox'

const ABORTED =
  '[4317:0206/185050.022641:FATAL:setuid_sandbox_host.cc(158)] The SUID sandbox helper binary was found, but is not configured correctly.'

async function explain(output: string, isRestricted: boolean) {
  const root = scratchFolder({
    'proc/sys/kernel/apparmor_restrict_unprivileged_userns': `${Number(isRestricted)}\n`,
    '[old]/electron': '',
  })
  const failure = await explainSandboxFailure(
    output,
    join(root, '[old]/electron'),
    join(root, 'data'),
    root,
  )
  return { root, failure }
}

it('names AppArmor, and writes a profile for that binary alone', async () => {
  const { root, failure } = await explain(ABORTED, true)
  expect(failure!.message).toContain('AppArmor')
  const profile = /sudo install -m 644 '(.*)' \/etc\/apparmor.d/.exec(failure!.fix!)![1]!
  expect(readFileSync(profile, 'utf8')).toContain(
    `"${root}/\\[old\\]/electron" flags=(unconfined) {\n  userns,`,
  )
})

it('offers the setuid helper where AppArmor is not the cause', async () => {
  const { root, failure } = await explain(ABORTED, false)
  expect(failure!.fix).toContain(`sudo chmod 4755 '${root}/[old]/chrome-sandbox'`)
})

it('does not blame AppArmor for another crash', async () => {
  expect((await explain('error while loading libnss3.so', true)).failure).toBeUndefined()
})
