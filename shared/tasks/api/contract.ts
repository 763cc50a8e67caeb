import type { z } from 'zod'
import { boardCalls } from './boards'
import type { CallContext, OutputOf, ProgressOf } from './call'
import { fileCalls } from './files'
import { firmwareCalls } from './firmware'
import { shellCalls } from './shell'

/** Everything that the workbench and the command line can ask of the host. */
export const CALLS = { ...fileCalls, ...shellCalls, ...firmwareCalls, ...boardCalls }

export type Calls = typeof CALLS
export type CallName = keyof Calls

/** The host, whether it is in this process, behind IPC or behind a WebSocket. */
export interface Host {
  call<Name extends CallName>(
    name: Name,
    input: z.input<Calls[Name]['input']>,
    context?: Partial<CallContext<ProgressOf<Calls[Name]>>>,
  ): Promise<OutputOf<Calls[Name]>>
}
