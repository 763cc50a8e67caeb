import { useDocumentVisibility } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import { reuseIfEqual, type Frame } from '@shared/base/frame'
import { programOf, type Program } from '@shared/core/emulator/program'
import type { Design } from '@shared/design/schema'
import type { LiveCommand, LiveControls, LiveSetup } from '@shared/tasks/live-clock'
import { useDesignStore } from '../../state/design'
import { useMessageStore } from '../../state/messages'
import { useMomentStore } from '../../state/moment'
import { useWorkbenchStore } from '../../state/workbench'
import { connectWorker } from '../../state/workers'
import { usePreviewStore } from '../preview/store'
import { useBuildStore } from './build-store'
import type { LiveCalls, LiveProgress } from './worker'

export type FrameSource = 'design' | 'firmware' | 'board'

/** The program that the worker runs, and its latest state. */
interface Running extends LiveProgress {
  design: Design
  source: FrameSource
  failure?: Failure
}

/** The firmware that runs in the preview. */
export const useLiveStore = defineStore('live', () => {
  const designs = useDesignStore()
  const moments = useMomentStore()
  const builds = useBuildStore()
  const messages = useMessageStore()
  const preview = usePreviewStore()
  const workbench = useWorkbenchStore()
  const visibility = useDocumentVisibility()
  const running = shallowRef<Running>()
  /** The controls stay through a rebuild, so that the preview does not jump. */
  const controls = ref<LiveControls>()
  const selections = reactive<Record<string, number>>({})
  let controller: AbortController | undefined
  /** The time that the worker already has. */
  let workerTime: number | 'now' | undefined

  const worker = connectWorker<LiveCalls>(
    () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
    { message: 'The emulator could not start.', fix: 'Reload the page.' },
  )
  const send = (command: LiveCommand): void =>
    void worker.call('send', command).catch(messages.fail)

  const shown = computed(() =>
    running.value?.frame && running.value.design === designs.design ? running.value : undefined,
  )
  const source = computed((): FrameSource => shown.value?.source ?? 'design')
  /** The running firmware's light, or else the design's. */
  const frame = computed((previous?: Frame) =>
    reuseIfEqual(previous, shown.value?.frame ?? moments.frame),
  )
  const status = computed(() => shown.value?.status)
  const measures = computed(() => shown.value?.measures)
  const failure = computed(() => running.value?.failure)

  const wantedTime = computed(() => (moments.following ? 'now' : moments.utcMs))
  function syncTime(): Pick<LiveSetup, 'utcMs' | 'isHeld'> {
    workerTime = wantedTime.value
    return { utcMs: moments.following ? Date.now() : moments.utcMs, isHeld: !moments.following }
  }

  function onProgress(progress: LiveProgress): void {
    running.value = { ...running.value!, ...progress }
    if (progress.controls) controls.value = progress.controls
    if (progress.status?.fault) messages.log(progress.status.fault.message)
    if (progress.setToMs !== undefined) moments.holdAt((workerTime = progress.setToMs))
  }

  function onError(error: unknown): void {
    const failure = toFailure(error)
    if (failure.code === 'worker-crashed') return messages.fail(error)
    running.value = { ...running.value!, failure, frame: undefined }
    messages.log(failure.detail ?? failure.message)
  }

  function start(from: FrameSource, program: Program, rtcUtcMs?: number | null): void {
    const { design } = designs
    const inputs = { ...selections, roomLux: moments.roomLux }
    controller?.abort()
    const { signal } = (controller = new AbortController())
    running.value = { design, source: from }
    // Replies to a cancelled run may still be on their way.
    const report = (progress: LiveProgress) => signal.aborted || onProgress(progress)
    worker
      .call('run', { design, program, inputs, rtcUtcMs, ...syncTime() }, { signal, report })
      .catch((error: unknown) => signal.aborted || onError(error))
  }

  /** Runs what was written to the simulated board, until the next edit. */
  function showFlashed(program: Program, rtcUtcMs?: number): void {
    // The board shows the real time, so the dark room's night-time setting is left.
    if (preview.scene === 'dark-room') moments.reset()
    else moments.followNow()
    preview.scene = 'workbench'
    start('board', program, rtcUtcMs ?? null)
  }

  function showBuild(): void {
    if (builds.firmware) return start('firmware', programOf(builds.firmware))
    controller?.abort()
    running.value = undefined
  }

  function select(name: string, value: number): void {
    selections[name] = value
    send({ type: 'input', name, value })
  }

  watch(
    [() => designs.design, () => builds.firmware],
    () =>
      (running.value?.source === 'board' && running.value.design === designs.design) || showBuild(),
    { immediate: true },
  )
  watch(wantedTime, (time) => time === workerTime || send({ type: 'time', ...syncTime() }))
  watch(
    () => moments.roomLux,
    (value) => send({ type: 'input', name: 'roomLux', value }),
  )
  watch(
    () => designs.generation,
    () => (controls.value = undefined),
  )
  watch(
    () => visibility.value === 'hidden' || workbench.inGallery,
    (isPaused) => worker.call('setPaused', isPaused).catch(messages.fail),
    { immediate: true },
  )

  return {
    ...{ source, frame, status, measures, failure, controls, selections },
    ...{ send, select, showFlashed, showBuild },
  }
})
