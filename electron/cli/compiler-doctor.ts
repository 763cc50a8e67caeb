import { toFailure } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import type { Host } from '@shared/tasks/api/contract'
import type { CompilerSearch, Progress } from '@shared/tasks/api/firmware'

export interface CompilerHealth extends CompilerSearch {
  ok: boolean
  /** The verdict, then a line for each compiler that was passed over. */
  summary: string
  fix?: string
}

const INSTALL = 'Run "clockwright doctor --fix" to install one. It needs no administrator’s rights.'

/** Tries each compiler on a small program. With `fix`, installs one if none works. */
export async function examineCompiler(
  host: Host,
  { fix }: { fix?: boolean } = {},
  context?: Partial<CallContext<Progress>>,
): Promise<CompilerHealth> {
  const { compiler: found, unusable } = await host.call('compiler.search', {})
  const passedOver = unusable.map(({ path, reason }) => `Passed over ${path}: ${reason}.`)
  function health(compiler: CompilerSearch['compiler'], why: string, cure?: string) {
    const verdict = compiler
      ? `avr-gcc ${compiler.version} at ${compiler.path} (from ${compiler.origin})`
      : why
    const summary = [verdict, ...passedOver].join('\n')
    return { ok: compiler !== null, summary, fix: compiler ? undefined : cure, compiler, unusable }
  }
  if (found || !fix) return health(found, 'No working avr-gcc was found.', INSTALL)
  try {
    return health(await host.call('compiler.install', {}, context), '')
  } catch (error) {
    const { message, fix: cure, code, detail } = toFailure(error)
    if (code === 'cancelled') throw error
    return health(null, [message, detail?.trimEnd()].filter(Boolean).join('\n'), cure)
  }
}
