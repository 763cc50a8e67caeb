import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { fromBase64 } from '@shared/base/base64'
import { toFailure } from '@shared/base/errors'
import { serialCautions } from '@shared/clocks/timekeeping/options'
import { isBootloaderVia } from '@shared/core/flashing/avrdude-programmers'
import type { FlashStage } from '@shared/core/flashing/job'
import { defaultVia, TARGETS } from '@shared/core/flashing/targets'
import { refuseErrors } from '@shared/design/check'
import { withBoard } from '@shared/design/starters'
import type { BoardProgress, FlashResult, BoardIdentity } from '@shared/tasks/api/boards'
import type { CallContext } from '@shared/tasks/api/call'
import { describeFlashed } from '@shared/tasks/flashing/describe'
import { useDesignStore } from '../../state/design'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'
import { useLiveStore } from '../live/store'
import { recoveriesFor, type Recovery, type FlashOverrides } from './recoveries'
import { usePortStore } from './ports'
import { usePreflight } from './preflight'
import { useBoardWork } from './work'

/** A flash, from the click to its end, as the flash dialog shows it. */
export const useFlashStore = defineStore('flash', () => {
  const designs = useDesignStore()
  const ports = usePortStore()
  const work = useBoardWork()
  const preflight = usePreflight()
  const { isInstalling, isWaiting } = preflight
  const isShown = ref(false)
  /** Undefined while the open design is what is flashed. */
  const file = shallowRef<{ path: string }>()
  /** Warnings that the builder must accept before the flash begins. */
  const cautions = shallowRef<string[]>([])
  const stages = ref<FlashStage[]>([])
  const found = shallowRef<BoardIdentity>()
  const flashed = shallowRef<FlashResult>()
  let overrides: FlashOverrides = {}
  /** The cautions already accepted, so that a retry does not show them again. */
  let accepted: string[] = []

  const board = computed(() => (file.value ? undefined : designs.design.board))
  const recoveries = computed(() =>
    work.failure.value ? recoveriesFor(work.failure.value, found.value, board.value) : [],
  )

  function wiringCautions(): string[] {
    const { design, display } = designs
    const own = ports.ports.find(({ path }) => path === ports.port)?.via
    const via = overrides.via ?? ports.via ?? own ?? defaultVia(TARGETS[design.board])
    if (file.value || ports.isSimulated) return []
    if (isBootloaderVia(via)) return serialCautions(design)
    return display.ispCautions(design)
  }

  function failPreflight(error: unknown): false {
    work.failure.value = toFailure(error)
    return false
  }

  async function flash({ signal, report }: CallContext<BoardProgress>): Promise<FlashResult> {
    if (!file.value) refuseErrors(designs.design)
    function onProgress(step: BoardProgress): void {
      report(step)
      found.value = step.found ?? found.value
      if (!stages.value.includes(step.stage)) stages.value.push(step.stage)
    }
    const source = file.value ?? { design: designs.design }
    const request = {
      ...ports.connection,
      backup: ports.backup,
      ...overrides,
    }
    const result = await host.call(
      'board.flash',
      { ...request, source },
      { signal, report: onProgress },
    )
    useMessageStore().log(describeFlashed(result), ...result.notes)
    if (ports.isSimulated && !file.value) {
      const { flash, eeprom, rtcUtcMs } = await host.call('board.simulated', {})
      useLiveStore().showFlashed({ flash: fromBase64(flash), eeprom: fromBase64(eeprom) }, rtcUtcMs)
    }
    return result
  }

  /** Accepts the cautions that are showing, and starts or retries the flash. */
  async function proceed(): Promise<void> {
    accepted.push(...cautions.value)
    stages.value = []
    found.value = flashed.value = work.failure.value = undefined
    cautions.value = []
    if (!file.value && !(await preflight.run().catch(failPreflight))) return
    cautions.value = wiringCautions().filter((message) => !accepted.includes(message))
    if (cautions.value.length === 0) flashed.value = await work.run(flash)
  }

  async function start(hex?: { path: string }, options: FlashOverrides = {}): Promise<void> {
    isShown.value = true
    if (work.isBusy.value || isWaiting.value) return
    file.value = hex
    overrides = { ...options }
    accepted = []
    cautions.value = []
    await proceed()
  }

  function recover(recovery: Recovery): Promise<void> {
    if (recovery.board) {
      designs.replace(withBoard(designs.design, recovery.board))
      // Another board gets other bytes, which have not been checked.
      delete overrides.check
    }
    overrides = { ...overrides, ...recovery.overrides }
    return proceed()
  }

  function close(): void {
    preflight.cancel()
    if (work.isBusy.value) work.cancel()
    else isShown.value = false
  }

  const { isBusy, progress, failure } = work
  return {
    ...{ isShown, isBusy, file, cautions, stages, progress, found, flashed, failure, recoveries },
    ...{ isInstalling, start, proceed, recover, close },
  }
})
