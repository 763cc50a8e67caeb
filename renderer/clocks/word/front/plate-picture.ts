import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import { isError } from '@shared/base/problems'
import type { PlatePicture } from '@shared/clocks/word/front/plate-picture'
import type { PlateOptions } from '@shared/core/drawing/options'
import { makeWorker } from '../../../features/make/worker-client'
import { useDesignStore } from '../../../state/design'
import { useWorkbenchStore } from '../../../state/workbench'
import type { Tone } from '../../../ui/tone'
import { useFaceStore } from '../store'

/** The plate's picture, drawn in the worker. Edits during one drawing lead to one more. */
export function usePlatePicture(options: () => PlateOptions, withKerf: () => boolean = () => true) {
  const designs = useDesignStore()
  const face = useFaceStore()
  const workbench = useWorkbenchStore()
  const picture = shallowRef<PlatePicture>()
  const failure = shallowRef<Failure>()
  const isStale = shallowRef(false)

  const wanted = computed(() => {
    const { front } = face.clock
    const cutting = withKerf() ? front.cutting : { ...front.cutting, kerfMm: 0 }
    return [
      designs.design.name,
      { ...face.clock, front: { ...front, cutting } },
      options(),
    ] as const
  })

  async function refresh(): Promise<void> {
    if (isStale.value) return
    isStale.value = true
    for (let drawn; drawn !== wanted.value;) {
      drawn = wanted.value
      try {
        picture.value = await makeWorker.call('platePicture', drawn)
        failure.value = undefined
      } catch (error) {
        picture.value = undefined
        failure.value = toFailure(error)
      }
    }
    isStale.value = false
  }
  watch(wanted, refresh, { immediate: true })

  watch(picture, (drawn) => {
    workbench.pageProblems = drawn?.problems.filter(({ tab }) => tab === 'make') ?? []
  })
  onScopeDispose(() => (workbench.pageProblems = []))

  const notes = computed((): { tone: Tone; message: string; fix?: string }[] => {
    const found = picture.value?.problems ?? []
    if (!failure.value)
      return found.map(({ severity, message, fix }) => ({ tone: severity, message, fix }))
    return [{ tone: 'error', message: failure.value.message, fix: failure.value.fix }]
  })
  const isRefused = computed(() => Boolean(failure.value || picture.value?.problems.some(isError)))

  return { picture, notes, isStale, isRefused }
}
