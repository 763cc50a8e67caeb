import { until } from '@vueuse/core'
import { computed, ref, shallowRef } from 'vue'
import { UserError } from '@shared/errors'
import { useCompilerStore } from '../compiler/store'
import { useBuildStore } from '../live/build-store'
import { useProofStore } from '../proof/store'

/** What a design waits for before it is flashed: a compiler, if there is none, and the proof. */
export function usePreflight() {
  const compilers = useCompilerStore()
  const isInstalling = ref(false)
  /** Ends the wait for the proof, while there is one. */
  const endWait = shallowRef<(goesOn: boolean) => void>()
  const isProving = computed(() => endWait.value !== undefined)

  async function prove(): Promise<boolean> {
    const waited = new Promise<boolean>((resolve) => (endWait.value = resolve))
    const settled = useProofStore().settled()
    const goesOn = await Promise.race([waited, settled.then(() => true)])
    endWait.value = undefined
    return goesOn
  }

  async function install(): Promise<boolean> {
    isInstalling.value = true
    await compilers.install()
    // One that the builder had already begun is still at work.
    await until(() => compilers.progress).toBeUndefined()
    const isWanted = isInstalling.value
    isInstalling.value = false
    if (isWanted && compilers.failure)
      throw new UserError(compilers.failure.message, compilers.failure)
    return isWanted
  }

  /** False if the builder cancels. Throws if no compiler can be had. */
  async function run(): Promise<boolean> {
    if (!(await prove())) return false
    if (useBuildStore().last?.failure?.code !== 'no-compiler') return true
    return (await install()) && prove()
  }

  function cancel(): void {
    if (isInstalling.value) compilers.cancel()
    isInstalling.value = false
    endWait.value?.(false)
  }

  return { isInstalling, isProving, run, cancel, skipProof: () => endWait.value?.(true) }
}
