import { toFailure } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import type { Host } from '@shared/tasks/api/contract'
import type { CompilerSearch, Progress } from '@shared/tasks/api/firmware'

export interface CompilerHealth extends CompilerSearch {
  ok: boolean
  /** The compiler in use or the failure, then a line for each unusable compiler. */
  summary: string
  fix?: string
}

const INSTALL_FIX =
  'Run "clockwright doctor --fix" to install one. It needs no administrator’s rights.'

/** Tries each compiler on a small program. With `fix`, installs one if none works. */
export async function examineCompiler(
  host: Host,
  { fix }: { fix?: boolean } = {},
  context?: Partial<CallContext<Progress>>,
): Promise<CompilerHealth> {
  const { compiler: found, unusable } = await host.call('compiler.search', {})
  const skipped = unusable.map(({ path, reason }) => `Passed over ${path}: ${reason}.`)
  function health(compiler: CompilerSearch['compiler'], failureMessage: string, advice?: string) {
    const verdict = compiler
      ? `avr-gcc ${compiler.version} at ${compiler.path} (from ${compiler.origin})`
      : failureMessage
    const summary = [verdict, ...skipped].join('\n')
    return {
      ok: compiler !== null,
      summary,
      fix: compiler ? undefined : advice,
      compiler,
      unusable,
    }
  }
  if (found || !fix) return health(found, 'No working avr-gcc was found.', INSTALL_FIX)
  try {
    return health(await host.call('compiler.install', {}, context), '')
  } catch (error) {
    const { message, fix: advice, code, detail } = toFailure(error)
    if (code === 'cancelled') throw error
    return health(null, [message, detail?.trimEnd()].filter(Boolean).join('\n'), advice)
  }
}
