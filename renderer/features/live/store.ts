import { useDocumentVisibility } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { steadyFrame, type Frame } from '@shared/base/frame'
import { programOf, type Program } from '@shared/core/emulator/program'
import type { Design } from '@shared/design/schema'
import type { LiveCommand, LiveControls, LiveSetup } from '@shared/tasks/live-clock'
import { useDesignStore } from '../../state/design'
import { useMessageStore } from '../../state/messages'
import { useMomentStore } from '../../state/moment'
import { useWorkbenchStore } from '../../state/workbench'
import { usePreviewStore } from '../preview/store'
import { useBuildStore } from './build-store'
import type { FromWorker, ToWorker } from './worker'

export type Source = 'design' | 'firmware' | 'board'

/** A program in the worker, and the latest that is known of it. */
interface Running extends FromWorker {
  design: Design
  source: Source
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
  /** They stay through a rebuild, so that the preview does not jump. */
  const controls = ref<LiveControls>()
  const selections = reactive<Record<string, number>>({})
  let lastRun = 0
  /** The time that the worker already has. */
  let agreedTime: number | 'now' | undefined

  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  const post = (message: ToWorker): void => worker.postMessage(message)

  const shown = computed(() =>
    running.value?.frame && running.value.design === designs.design ? running.value : undefined,
  )
  const source = computed((): Source => shown.value?.source ?? 'design')
  /** The running firmware's light, or else the design's. */
  const frame = computed((previous?: Frame) =>
    steadyFrame(previous, shown.value?.frame ?? moments.frame),
  )
  const status = computed(() => shown.value?.status)
  const measures = computed(() => shown.value?.measures)
  const failure = computed(() => running.value?.failure)

  const wantedTime = computed(() => (moments.following ? 'now' : moments.utcMs))
  function agreeOnTime(): Pick<LiveSetup, 'utcMs' | 'isHeld'> {
    agreedTime = wantedTime.value
    return { utcMs: moments.following ? Date.now() : moments.utcMs, isHeld: !moments.following }
  }

  function start(from: Source, program: Program, rtcUtcMs?: number | null): void {
    const { design } = designs
    const inputs = { ...selections, roomLux: moments.roomLux }
    running.value = { run: ++lastRun, design, source: from }
    post({
      type: 'start',
      run: lastRun,
      setup: { design, program, inputs, rtcUtcMs, ...agreeOnTime() },
    })
  }

  /** Runs what was written to the simulated board, until the next edit. */
  function showFlashed(program: Program, rtcUtcMs?: number): void {
    // The board keeps the real time, which the dark room's night would not go with.
    if (preview.scene === 'dark-room') moments.reset()
    else moments.followNow()
    preview.scene = 'workbench'
    start('board', program, rtcUtcMs ?? null)
  }

  function showBuild(): void {
    if (builds.firmware) return start('firmware', programOf(builds.firmware))
    running.value = undefined
    post({ type: 'stop' })
  }

  function select(name: string, value: number): void {
    selections[name] = value
    post({ type: 'input', name, value })
  }

  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
    if (data.run !== running.value?.run) return
    running.value = { ...running.value, ...data, ...(data.failure && { frame: undefined }) }
    if (data.controls) controls.value = data.controls
    if (data.status?.fault) messages.log(data.status.fault.message)
    if (data.failure) messages.log(data.failure.detail ?? data.failure.message)
    if (data.setToMs !== undefined) moments.holdAt((agreedTime = data.setToMs))
  }
  worker.onerror = () =>
    messages.notify('error', 'The emulator could not start.', 'Reload the page.')

  watch(
    [() => designs.design, () => builds.firmware],
    () =>
      (running.value?.source === 'board' && running.value.design === designs.design) || showBuild(),
    { immediate: true },
  )
  watch(wantedTime, (time) => time === agreedTime || post({ type: 'time', ...agreeOnTime() }))
  watch(
    () => moments.roomLux,
    (value) => post({ type: 'input', name: 'roomLux', value }),
  )
  watch(
    () => designs.generation,
    () => (controls.value = undefined),
  )
  watch(
    () => visibility.value === 'hidden' || workbench.inGallery,
    (isResting) => post({ type: 'rest', isResting }),
    { immediate: true },
  )

  const send: (command: LiveCommand) => void = post
  return {
    ...{ source, frame, status, measures, failure, controls, selections },
    ...{ send, select, showFlashed, showBuild },
  }
})
