/** Why an emulated clock has stopped. */
export interface Fault {
  /** `signal` is a part's complaint about its pins; `unsupported` is the emulator's own limit. */
  kind: 'hang' | 'crash' | 'stack' | 'signal' | 'unsupported'
  message: string
}

export type Fail = (kind: Fault['kind'], message: string) => void
