import { until } from '@vueuse/core'
import { computed, ref, shallowRef } from 'vue'
import { UserError } from '@shared/base/errors'
import { useCompilerStore } from '../compiler/store'
import { useBuildStore } from '../live/build-store'

/** Before a design is flashed: waits for its build, and installs a compiler if there is none. */
export function usePreflight() {
  const compilers = useCompilerStore()
  const isInstalling = ref(false)
  /** Set while it waits for the build or the compiler. */
  const controller = shallowRef<AbortController>()
  const isWaiting = computed(() => controller.value !== undefined)

  async function install(): Promise<boolean> {
    isInstalling.value = true
    await compilers.install()
    // An installation that the builder had already started may still be running.
    await until(() => compilers.progress).toBeUndefined()
    const isWanted = isInstalling.value
    isInstalling.value = false
    if (isWanted && compilers.failure)
      throw new UserError(compilers.failure.message, compilers.failure)
    return isWanted
  }

  /** False if the builder cancels. Throws if no compiler can be had. */
  async function run(): Promise<boolean> {
    const builds = useBuildStore()
    const own = (controller.value = new AbortController())
    try {
      await builds.settled()
      if (own.signal.aborted) return false
      return builds.last?.failure?.code !== 'no-compiler' || (await install())
    } finally {
      if (controller.value === own) controller.value = undefined
    }
  }

  function cancel(): void {
    if (isInstalling.value) compilers.cancel()
    isInstalling.value = false
    controller.value?.abort()
    controller.value = undefined
  }

  return { isInstalling, isWaiting, run, cancel }
}
