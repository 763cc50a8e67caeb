import type { Design } from '@shared/design/schema'
import type { Program } from '@shared/emulator/program'
import { toFailure, type Failure } from '@shared/errors'
import { prove } from '@shared/proof/prove'
import type { ProofResult } from '@shared/proof/result'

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
