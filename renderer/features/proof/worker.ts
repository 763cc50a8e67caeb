import { toFailure, type Failure } from '@shared/base/errors'
import type { Program } from '@shared/core/emulator/program'
import type { ProofResult } from '@shared/core/proof/result'
import type { Design } from '@shared/design/schema'
import { prove } from '@shared/tasks/proof/prove'

export interface ProofRequest {
  design: Design
  program: Program
}

/** `error` means that the proof itself could not run. */
export interface ProofNews {
  fraction?: number
  result?: ProofResult
  error?: Failure
}

const tell = (news: ProofNews): void => postMessage(news)

addEventListener('message', async ({ data }: MessageEvent<ProofRequest>) => {
  try {
    const report = (fraction: number): void => tell({ fraction })
    tell({ result: await prove(data.design, data.program, { report }) })
  } catch (error) {
    tell({ error: toFailure(error) })
  }
})
