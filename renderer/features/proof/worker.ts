import type { Program } from '@shared/core/emulator/program'
import type { Design } from '@shared/design/schema'
import type { CallContext } from '@shared/tasks/api/call'
import { prove } from '@shared/tasks/proof/prove'
import { serveCalls } from '../../state/workers'

const CALLS = {
  prove: (input: { design: Design; program: Program }, { report }: CallContext<number>) =>
    prove(input.design, input.program, { report }),
}
export type ProofCalls = typeof CALLS
serveCalls(CALLS)
