import { computed, inject, provide, reactive, ref, watch, type InjectionKey, type Ref } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import { writeRanges } from '@shared/core/fonts/characters'
import { codesIn, isFarTooLarge, pickCodes, convertFont } from '@shared/core/fonts/read/convert'
import { openFontFile } from '@shared/core/fonts/read/file'
import type { FitMode } from '@shared/core/fonts/read/fit-dots'
import { parseFontFor, importShape, withImportedFont } from '@shared/tasks/exchange/font-import'
import { useDesignStore } from '../../../state/design'
import { useFontStore } from '../store'

const NO_OVERRIDES = { array: '', order: '', first: '', size: '' }

/** One cached stage of the import. If it fails it has no value, so the later stages are skipped. */
function stage<Value>(work: () => Value | undefined) {
  return computed((): { value?: Value; failure?: Failure } => {
    try {
      return { value: work() }
    } catch (error) {
      return { failure: toFailure(error) }
    }
  })
}

/** A font import that has not been applied to the design yet. */
function createDraft(text: Ref<string>) {
  const designs = useDesignStore()
  const fonts = useFontStore()
  const overrides = reactive({ ...NO_OVERRIDES })
  const ranges = ref<string>()
  const fit = ref<FitMode>()
  const spare = ref(fonts.isSpare)
  const wantsMerge = ref(false)
  const canMerge = computed(() => !spare.value || designs.design.spareFont !== undefined)
  const options = computed(() => ({
    spare: spare.value,
    merge: wantsMerge.value && canMerge.value,
  }))
  const use = computed(() => (spare.value ? undefined : designs.display.font?.(designs.design)))

  const opened = stage(() => (text.value.trim() ? openFontFile(text.value) : undefined))
  const file = computed(() => opened.value.value)
  const read = stage(
    () => file.value && parseFontFor(file.value, designs.design, use.value, overrides),
  )
  const reading = computed(() => read.value.value)
  const codes = computed(() => (reading.value ? codesIn(reading.value) : []))
  const shape = computed(
    () => reading.value && importShape(designs.design, reading.value, options.value),
  )
  const picking = stage(() => pickCodes(codes.value, ranges.value, use.value?.needed))
  const picked = computed(() => picking.value.value ?? [])
  const fitting = stage(
    () => reading.value && convertFont(reading.value, picked.value, shape.value!, fit.value),
  )
  const taken = computed(() => fitting.value.value)
  const changing = stage(
    () => taken.value && withImportedFont(designs.design, taken.value, options.value),
  )
  const failure = computed(
    () =>
      [opened, read, picking, fitting, changing].find(({ value }) => value.failure)?.value.failure,
  )
  const isTooLarge = computed(() => !!reading.value && isFarTooLarge(reading.value, shape.value!))
  const needsFit = computed(() => isTooLarge.value && !fit.value)
  const canApply = computed(() => !failure.value && picked.value.length > 0 && !needsFit.value)

  watch(
    text,
    () => {
      Object.assign(overrides, NO_OVERRIDES)
      ranges.value = fit.value = undefined
    },
    { flush: 'sync' },
  )

  function pick(some: number[], isPicked: boolean): void {
    const rest = picked.value.filter((code) => !some.includes(code))
    ranges.value = writeRanges((isPicked ? [...rest, ...some] : rest).sort((a, b) => a - b))
  }

  function apply(): void {
    const isForSpare = spare.value
    designs.replace(changing.value.value!)
    fonts.wantsSpare = isForSpare
  }

  return reactive({
    ...{ overrides, ranges, fit, spare, wantsMerge, canMerge },
    ...{ file, reading, codes, shape, picked, taken, failure, isTooLarge, needsFit, canApply },
    ...{ pick, apply },
  })
}

type Draft = ReturnType<typeof createDraft>

const DRAFT: InjectionKey<Draft> = Symbol()

export function provideDraft(text: Ref<string>): Draft {
  const draft = createDraft(text)
  provide(DRAFT, draft)
  return draft
}

export const useDraft = (): Draft => inject(DRAFT)!
