import files from 'node:fs/promises'
import { syncBuiltinESMExports } from 'node:module'
import timers from 'node:timers/promises'
import { onTestFinished, vi } from 'vitest'
import { changeProcess } from './desktop'

type Call = 'rename' | 'rm'

/** For the current test, each call fails that many times with EPERM, and pauses take no time. */
export function holdFiles(refusals: Partial<Record<Call, number>>, platform = 'win32'): void {
  changeProcess({ platform })
  const spies = (Object.keys(refusals) as Call[]).map((name) => {
    const real = files[name]
    let left = refusals[name]!
    return vi.spyOn(files, name).mockImplementation(async (...args: unknown[]) => {
      if (left-- > 0) throw Object.assign(new Error(`${name} is not permitted`), { code: 'EPERM' })
      return Reflect.apply(real, files, args)
    })
  })
  const pause = vi.spyOn(timers, 'setTimeout').mockResolvedValue(undefined)
  syncBuiltinESMExports()
  onTestFinished(() => {
    for (const spy of [...spies, pause]) spy.mockRestore()
    syncBuiltinESMExports()
  })
}
