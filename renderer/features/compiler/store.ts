import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import type { CompilerSearch, Progress } from '@shared/tasks/api/firmware'
import { useFileStore } from '../../state/files'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'

/** Finding, choosing and installing the compiler. The work goes on while no dialog shows it. */
export const useCompilerStore = defineStore('compiler', () => {
  const messages = useMessageStore()
  const found = shallowRef<CompilerSearch>()
  const progress = shallowRef<Progress>()
  const failure = shallowRef<Failure>()
  /** Counts the times that the builder has provided a working compiler. */
  const arrivals = ref(0)
  let working: AbortController | undefined

  /** Does the work, then looks at what there is. */
  async function attempt(work?: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
    if (working) return
    working = new AbortController()
    failure.value = undefined
    progress.value = { message: 'Looking for a compiler' }
    try {
      await work?.(working.signal)
      found.value = await host.call('compiler.search', {})
      if (found.value.compiler) arrivals.value++
    } catch (error) {
      const failed = toFailure(error)
      if (failed.code === 'cancelled') return
      failure.value = failed
      messages.log(failed.message, failed.detail)
    } finally {
      working = progress.value = undefined
    }
  }

  const install = () =>
    attempt(async (signal) => {
      const report = (step: Progress) => signal.aborted || (progress.value = step)
      const { version } = await host.call('compiler.install', {}, { signal, report })
      messages.notify('good', `The compiler is ready: avr-gcc ${version}`)
    })

  async function choose(): Promise<void> {
    const title = 'Choose the program avr-gcc'
    const path = await useFileStore().pick({ mode: 'open', title, extensions: [] })
    if (path) await attempt(() => host.call('compiler.choose', { path }))
  }

  return {
    found,
    progress,
    failure,
    arrivals,
    install,
    choose,
    search: () => attempt(),
    forget: () => attempt(() => host.call('compiler.choose', { path: null })),
    cancel: () => working?.abort(),
  }
})
