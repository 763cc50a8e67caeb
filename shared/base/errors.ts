/** What went wrong and what to do about it, in a form that survives a process boundary. */
export interface Failure {
  message: string
  /** How to fix it, if that is known. */
  fix?: string
  /** Lets a caller react to one particular failure, such as `no-compiler` or `cancelled`. */
  code?: string
  /** A tool's own output, for the log. */
  detail?: string
  /** True if the message is enough, so the command line prints `detail` only with `--verbose`. */
  isDetailVerbose?: boolean
}

/** An error that the user can understand and fix. It is shown without a stack trace. */
export class UserError extends Error implements Failure {
  readonly fix?: string
  readonly code?: string
  readonly detail?: string
  readonly isDetailVerbose?: boolean

  constructor(
    message: string,
    { fix, code, detail, isDetailVerbose }: Omit<Failure, 'message'> = {},
  ) {
    super(message)
    this.name = 'UserError'
    this.fix = fix
    this.code = code
    this.detail = detail
    this.isDetailVerbose = isDetailVerbose
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof UserError) {
    const { message, fix, code, detail, isDetailVerbose } = error
    return { message, fix, code, detail, isDetailVerbose }
  }
  if (!(error instanceof Error)) return { message: String(error), code: 'internal' }
  if (error.name === 'AbortError') return { message: 'Cancelled.', code: 'cancelled' }
  return { message: error.message, code: 'internal', detail: error.stack }
}

/** Runs `work`, and prefixes the message of any `UserError` with the file's name. */
export async function withFileName<Result>(
  name: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${name}: ${error.message}`, error) : error
  }
}
