import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { programOf } from '@shared/core/emulator/program'
import { describeFailure } from '@shared/core/proof/result'
import type { Design } from '@shared/design/schema'
import { proofRecord, type Firmware } from '@shared/tasks/api/firmware'
import { useDesignStore } from '../../state/design'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'
import { useBuildStore } from '../live/build-store'
import type { ProofNews, ProofRequest } from './worker'

/** Lets the preview start first, and spares a core while the edits keep coming. */
const QUIET_MS = 1000

/** Proves each build in the background. All of it is about the design as it is now. */
export const useProofStore = defineStore('proof', () => {
  const designs = useDesignStore()
  const builds = useBuildStore()
  const messages = useMessageStore()
  const news = shallowRef<ProofNews>()
  /** Undo returns to a design that may already be proven. */
  const known = new WeakMap<Design, { image: string; news: ProofNews }>()
  let worker: Worker | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const fraction = computed(() => news.value?.fraction)
  const isRunning = computed(() => fraction.value !== undefined)
  const result = computed(() => news.value?.result)
  const failure = computed(() => result.value?.failure)
  const error = computed(() => news.value?.error)

  function cancel(): void {
    clearTimeout(timer)
    worker?.terminate()
    worker = news.value = undefined
  }

  function launch(design: Design, firmware: Firmware): void {
    const own = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
    function hear(heard: ProofNews): void {
      if (own !== worker) return
      if (heard.fraction === undefined) cancel()
      news.value = heard
      if (heard.result) {
        const { image } = firmware
        known.set(design, { image, news: heard })
        // Without the record, a flash checks a sample instead.
        host.call('firmware.recordProof', proofRecord(design, image, heard.result)).catch(() => {})
      }
      if (heard.result?.failure) messages.log(describeFailure(heard.result.failure))
      if (heard.error) messages.log(heard.error.detail ?? heard.error.message)
    }
    worker = own
    own.onmessage = ({ data }: MessageEvent<ProofNews>) => hear(data)
    own.onerror = () => hear({ error: { message: 'The emulator could not start.' } })
    own.postMessage({ design, program: programOf(firmware) } satisfies ProofRequest)
  }

  function start(delayMs = 0): void {
    cancel()
    const { design } = designs
    const { firmware } = builds
    if (!firmware) return
    const earlier = known.get(design)
    news.value = earlier?.image === firmware.image ? earlier.news : { fraction: 0 }
    if (isRunning.value) timer = setTimeout(() => launch(design, firmware), delayMs)
  }

  watch(
    () => builds.firmware,
    () => start(QUIET_MS),
    { immediate: true, flush: 'sync' },
  )

  return { fraction, isRunning, result, failure, error, start, cancel }
})
