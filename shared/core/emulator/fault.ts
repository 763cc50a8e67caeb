/** Why an emulated clock has stopped. */
export interface Fault {
  /** `signal` is a signal that a part does not accept; `unsupported` is the emulator's own limit. */
  kind: 'hang' | 'crash' | 'stack' | 'signal' | 'unsupported'
  message: string
}

export type Fail = (kind: Fault['kind'], message: string) => void
