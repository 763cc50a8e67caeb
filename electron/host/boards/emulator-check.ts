/** Runs a design's firmware on the emulator before it is flashed. */
import { toFailure, UserError } from '@shared/base/errors'
import { programOf } from '@shared/core/emulator/program'
import { describeFailure } from '@shared/core/proof/result'
import type { Design } from '@shared/design/schema'
import type { FlashResult } from '@shared/tasks/api/boards'
import type { Compiler, Firmware, ProofRecord } from '@shared/tasks/api/firmware'
import type { Environment } from '../environment'
import { ProofRecords } from '../firmware/proof-records'
import { createStageReporter, type BoardContext } from './port-session'

export type EmulatorCheck = Pick<FlashResult, 'checkedBy' | 'notes'>

/**
 * Firmware that uses a feature which is not emulated is refused too. The templates use none, so
 * such firmware has most likely crashed.
 */
function checkFailedError(
  failure: NonNullable<ProofRecord['failure']>,
  compiler: Compiler,
): UserError {
  const verdict =
    failure.kind === 'unsupported'
      ? 'The emulator cannot check this firmware'
      : 'The firmware fails on the emulator'
  const built = `It was built by avr-gcc ${compiler.version} at ${compiler.path}.`
  return new UserError(`${verdict}, so nothing was written. ${describeFailure(failure)} ${built}`, {
    fix: 'Choose another compiler (clockwright compiler --use PATH), or flash it all the same (--no-check). Please report this, with the design.',
    code: 'check-failed',
  })
}

async function runSample(design: Design, firmware: Firmware, context: BoardContext) {
  const { prove } = await import('@shared/tasks/proof/prove')
  const { signal } = context
  const report = createStageReporter(context)
  const result = await prove(design, programOf(firmware), {
    isSample: true,
    signal,
    report: (fraction) => report('emulate', fraction),
  })
  signal.throwIfAborted()
  return result
}

/**
 * Throws unless the firmware passes a sample. A recorded full proof, passed or failed, is used
 * instead.
 */
export async function checkOnEmulator(
  environment: Environment,
  design: Design,
  firmware: Firmware,
  context: BoardContext,
): Promise<EmulatorCheck> {
  createStageReporter(context)('emulate')
  const proof = await new ProofRecords(environment).find({ design, image: firmware.image })
  try {
    const { failure } = proof ?? (await runSample(design, firmware, context))
    if (failure) throw checkFailedError(failure, firmware.compiler)
    return { checkedBy: proof ? 'proof' : 'sample', notes: [] }
  } catch (error) {
    const { code, message } = toFailure(error)
    if (code !== 'no-model') throw error
    return { notes: [`${message} So the firmware was not checked.`] }
  }
}
