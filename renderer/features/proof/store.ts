import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import { programOf } from '@shared/core/emulator/program'
import { describeFailure, type ProofResult } from '@shared/core/proof/result'
import type { Design } from '@shared/design/schema'
import { proofRecord, type Firmware } from '@shared/tasks/api/firmware'
import { useDesignStore } from '../../state/design'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'
import { connectWorker } from '../../state/workers'
import { useBuildStore } from '../live/build-store'
import type { ProofCalls } from './worker'

/** The delay lets the preview start first, and spares a core while the edits keep coming. */
const DEBOUNCE_MS = 1000

/** Proves each build in the background. The state is always that of the current design. */
export const useProofStore = defineStore('proof', () => {
  const designs = useDesignStore()
  const builds = useBuildStore()
  const messages = useMessageStore()
  /** `error` means that the proof itself could not run. */
  const state = shallowRef<{ fraction?: number; result?: ProofResult; error?: Failure }>({})
  /** Undo returns to a design that may already be proven. */
  const cache = new WeakMap<Design, { image: string; result: ProofResult }>()
  const worker = connectWorker<ProofCalls>(
    () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
    { message: 'The emulator could not start.' },
  )
  let timer: ReturnType<typeof setTimeout> | undefined

  const fraction = computed(() => state.value.fraction)
  const isRunning = computed(() => fraction.value !== undefined)
  const result = computed(() => state.value.result)
  const failure = computed(() => result.value?.failure)
  const error = computed(() => state.value.error)

  function cancel(): void {
    clearTimeout(timer)
    worker.terminate()
    state.value = {}
  }

  async function prove(design: Design, firmware: Firmware): Promise<void> {
    const { image } = firmware
    const report = (fraction: number): void => void (state.value = { fraction })
    try {
      const result = await worker.call(
        'prove',
        { design, program: programOf(firmware) },
        { report },
      )
      state.value = { result }
      cache.set(design, { image, result })
      // Without the record, a flash checks a sample instead.
      host.call('firmware.recordProof', proofRecord(design, image, result)).catch(() => {})
      if (result.failure) messages.log(describeFailure(result.failure))
    } catch (thrown) {
      const error = toFailure(thrown)
      if (error.code === 'cancelled') return
      state.value = { error }
      messages.log(error.detail ?? error.message)
    }
    worker.terminate()
  }

  function start(delayMs = 0): void {
    cancel()
    const { design } = designs
    const { firmware } = builds
    if (!firmware) return
    const cached = cache.get(design)
    state.value = cached?.image === firmware.image ? { result: cached.result } : { fraction: 0 }
    if (isRunning.value) timer = setTimeout(() => prove(design, firmware), delayMs)
  }

  watch(
    () => builds.firmware,
    () => start(DEBOUNCE_MS),
    { immediate: true, flush: 'sync' },
  )

  return { fraction, isRunning, result, failure, error, start, cancel }
})
