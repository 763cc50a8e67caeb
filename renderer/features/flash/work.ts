import { computed, shallowRef } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import type { BoardProgress } from '@shared/tasks/api/boards'
import type { CallContext } from '@shared/tasks/api/call'
import { useMessageStore } from '../../state/messages'

export type BoardWork = ReturnType<typeof useBoardWork>

/** One piece of work on a board at a time, with its progress, its failure and a way to cancel it. */
export function useBoardWork() {
  const messages = useMessageStore()
  const controller = shallowRef<AbortController>()
  const progress = shallowRef<BoardProgress>()
  const failure = shallowRef<Failure>()
  const isBusy = computed(() => controller.value !== undefined)

  /** Gives undefined if it fails. */
  async function run<Result>(
    work: (context: CallContext<BoardProgress>) => Promise<Result>,
  ): Promise<Result | undefined> {
    if (controller.value) return undefined
    controller.value = new AbortController()
    failure.value = progress.value = undefined
    function report(step: BoardProgress): void {
      progress.value = step
      if (step.log) messages.log(step.log)
    }
    try {
      return await work({ signal: controller.value.signal, report })
    } catch (error) {
      const { message, fix, detail } = (failure.value = toFailure(error))
      messages.log(message, fix, detail)
      return undefined
    } finally {
      controller.value = undefined
    }
  }

  return { isBusy, progress, failure, run, cancel: () => controller.value?.abort() }
}
