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
  /** Rises with each search that finds a working compiler, for components to watch. */
  const foundCount = ref(0)
  let controller: AbortController | undefined

  /** Runs `work`, if any, and then searches for a compiler. */
  async function runThenSearch(work?: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
    if (controller) return
    controller = new AbortController()
    failure.value = undefined
    progress.value = { message: 'Looking for a compiler' }
    try {
      await work?.(controller.signal)
      found.value = await host.call('compiler.search', {})
      if (found.value.compiler) foundCount.value++
    } catch (error) {
      const failed = toFailure(error)
      if (failed.code === 'cancelled') return
      failure.value = failed
      messages.log(failed.message, failed.detail)
    } finally {
      controller = progress.value = undefined
    }
  }

  const install = () =>
    runThenSearch(async (signal) => {
      const report = (step: Progress) => signal.aborted || (progress.value = step)
      const { version } = await host.call('compiler.install', {}, { signal, report })
      messages.notify('good', `The compiler is ready: avr-gcc ${version}`)
    })

  async function choose(): Promise<void> {
    const title = 'Choose the program avr-gcc'
    const path = await useFileStore().pick({ mode: 'open', title, extensions: [] })
    if (path) await runThenSearch(() => host.call('compiler.choose', { path }))
  }

  return {
    found,
    progress,
    failure,
    foundCount,
    install,
    choose,
    search: () => runThenSearch(),
    clearChoice: () => runThenSearch(() => host.call('compiler.choose', { path: null })),
    cancel: () => controller?.abort(),
  }
})
