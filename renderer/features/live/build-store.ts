import { until } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import type { Design } from '@shared/design/schema'
import type { Firmware } from '@shared/tasks/api/firmware'
import { useDesignStore } from '../../state/design'
import { connected, host } from '../../state/host'
import { useMessageStore } from '../../state/messages'
import { useCompilerStore } from '../compiler/store'

/** Longer than the gap between two edits of a drag, so that a drag is built once. */
const DEBOUNCE_MS = 80

/** Compiles the open design in the background, after every edit. */
export const useBuildStore = defineStore('build', () => {
  const designs = useDesignStore()
  const compilers = useCompilerStore()
  const messages = useMessageStore()
  /** The last build to end, which may be of an earlier design. */
  const last = shallowRef<{ design: Design; firmware?: Firmware; failure?: Failure }>()
  let controller: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const isBuilding = computed(() => last.value?.design !== designs.design)
  /** The firmware of the current design. Undefined while it is being built. */
  const firmware = computed(() => (isBuilding.value ? undefined : last.value?.firmware))

  async function build(design: Design, signal: AbortSignal): Promise<void> {
    try {
      const built = await host.call('firmware.build', { design }, { signal })
      if (!signal.aborted) last.value = { design, firmware: built }
    } catch (error) {
      if (signal.aborted) return
      const failure = toFailure(error)
      if (failure.message !== last.value?.failure?.message) {
        messages.log(failure.message, failure.detail)
      }
      last.value = { design, failure }
    }
  }

  function schedule(): void {
    controller?.abort()
    clearTimeout(timer)
    const { signal } = (controller = new AbortController())
    timer = setTimeout(() => build(designs.design, signal), DEBOUNCE_MS)
  }

  function rebuild(): void {
    last.value = undefined
    schedule()
  }

  /** Waits for the build. One that failed is tried again: a compiler may have come since. */
  async function settled(): Promise<Firmware | undefined> {
    if (!isBuilding.value && !firmware.value) rebuild()
    await until(isBuilding).toBe(false)
    return firmware.value
  }

  watch(() => designs.design, schedule, { immediate: true })
  watch(() => designs.generation, rebuild)
  // Rebuilds for another compiler. The first search only finds the one already in use.
  watch(
    () => compilers.found?.compiler?.path,
    (_, before) => (before || !firmware.value) && rebuild(),
  )
  watch(connected, (isBack) => isBack && !firmware.value && rebuild())

  return { last, isBuilding, firmware, rebuild, settled }
})
