/** Every starter works with the oldest and the newest compiler that builders have. */
import { beforeAll, describe, expect, it } from 'vitest'
import { UserError } from '@shared/base/errors'
import { programOf } from '@shared/core/emulator/program'
import { boardOf } from '@shared/core/hardware/boards'
import { describeFailure } from '@shared/core/proof/result'
import { firmwareRecipe } from '@shared/design/firmware'
import { loadStarter, STARTERS } from '@shared/design/starters'
import type { Compiler } from '@shared/tasks/api/firmware'
import { prove } from '@shared/tasks/proof/prove'
import { buildFirmware } from '../../electron/host/firmware/build'
import { tryCompiler } from '../../electron/host/firmware/compiler/gcc'
import { Toolchain } from '../../electron/host/firmware/toolchain'
import { buildEnvironment } from '../support/build'
import { debianCompiler } from '../support/debian-compiler'

const FETCH_MS = 30 * 60_000

/** The system's own, if it is of that version, and else that Debian release's. */
async function findCompiler(major: number, release: string): Promise<Compiler> {
  const { compiler } = await new Toolchain(buildEnvironment).find()
  if (compiler?.version.startsWith(`${major}.`)) return compiler
  const path = await debianCompiler(release)
  const trial = await tryCompiler(path)
  if ('reason' in trial) throw new Error(`${path} does not work: ${trial.reason}.`)
  expect(parseInt(trial.version)).toBe(major)
  return { path, version: trial.version, origin: `Debian ${release}` }
}

describe.each([
  [5, 'bookworm'],
  [14, 'trixie'],
])('avr-gcc %i', (major, release) => {
  let compiler: Compiler | undefined

  beforeAll(async () => {
    compiler = await findCompiler(major, release).catch((error) => {
      if (!(error instanceof UserError)) throw error
      const reason = [error.message, error.detail].filter(Boolean).join('\n')
      process.stderr.write(`avr-gcc ${major} was left out of the tests. ${reason}\n`)
      return undefined
    })
  }, FETCH_MS)

  it.for(STARTERS)('builds $id, which passes a sample of the proof', async ({ id }, { skip }) => {
    if (!compiler) return skip(`avr-gcc ${major} cannot be had here`)
    const design = await loadStarter(id)
    const recipe = firmwareRecipe(design)
    const firmware = await buildFirmware(buildEnvironment, compiler, recipe, boardOf(design))
    expect(firmware.log).not.toMatch(/warning/i)

    const result = await prove(design, programOf(firmware), { isSample: true })
    expect(result.failure && describeFailure(result.failure)).toBeUndefined()
    expect(result.tallies[0]!.proven).toBeGreaterThan(0)
    expect(result.deepestStackBytes).toBeLessThanOrEqual(firmware.stackBytes)
  })
})
