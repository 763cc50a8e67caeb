import type { z } from 'zod'

/**
 * One call of the host's API. The host validates its input. A call may report progress and may be
 * cancelled; one that only reports until it is cancelled is a subscription. Input, output and
 * progress are all plain JSON.
 */
export interface Call<Input extends z.ZodType = z.ZodType, Output = unknown, Progress = unknown> {
  input: Input
  /** Types only: never set. */
  types?: { output: Output; progress: Progress }
}

export function call<Input extends z.ZodType>(input: Input) {
  return {
    returns: <Output = null, Progress = never>(): Call<Input, Output, Progress> => ({ input }),
  }
}

export type OutputOf<C extends Call> = NonNullable<C['types']>['output']
export type ProgressOf<C extends Call> = NonNullable<C['types']>['progress']

export interface CallContext<Progress> {
  signal: AbortSignal
  report(progress: Progress): void
}

/** The host's side of a group of calls. */
export type Handlers<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: (
    input: z.output<Calls[Name]['input']>,
    context: CallContext<ProgressOf<Calls[Name]>>,
  ) => Promise<OutputOf<Calls[Name]>>
}
