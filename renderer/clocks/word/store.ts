import { inReadingOrder } from '@shared/clocks/word/letters/edits'
import { defineStore } from 'pinia'
import { computed, ref, watch, type WritableComputedRef } from 'vue'
import { toMinute } from '@shared/base/time/time-of-day'
import { sizeOf } from '@shared/clocks/word/letters/grid'
import { periodMinutes, wordsAt } from '@shared/clocks/word/phrases/lookup'
import type { WordClock } from '@shared/clocks/word/schema'
import type { Design } from '@shared/design/schema'
import { useDesignStore } from '../../state/design'
import { useField } from '../../state/design-field'
import { useMomentStore } from '../../state/moment'

export type FacePage = 'letters' | 'phrases' | 'solve' | 'day' | 'colour' | 'panel'

/** Only a word clock has a Face tab. */
const clockOf = (design: Design): WordClock => design.display as WordClock

/** The open word clock, and what is selected on its face. */
export const useFaceStore = defineStore('face', () => {
  const designs = useDesignStore()
  const moments = useMomentStore()
  const page = ref<FacePage>('letters')
  const selectedId = ref<string>()

  const clock = computed(() => clockOf(designs.design))
  const size = computed(() => sizeOf(clock.value.rows))
  const selected = computed(() => clock.value.words.find(({ id }) => id === selectedId.value))
  const litWords = computed(() => wordsAt(clock.value, moments.minute))
  const problems = computed(() => designs.problems.filter(({ tab }) => tab === 'face'))

  watch(
    () => designs.generation,
    () => {
      page.value = 'letters'
      selectedId.value = undefined
    },
  )

  function edit(change: (draft: WordClock) => void, gesture?: symbol): void {
    designs.edit((design) => change(clockOf(design)), gesture)
  }

  function placeSelected(marked: number[], gesture?: symbol): void {
    const cells = inReadingOrder(clock.value, marked)
    if (String(cells) === String(selected.value?.cells)) return
    edit(({ words }) => (words.find(({ id }) => id === selectedId.value)!.cells = cells), gesture)
  }

  /** A table for half a day is shown in the half that the preview is in. */
  function showTime(time: string): void {
    const period = periodMinutes(clock.value.phrases)
    moments.minute = moments.minute - (moments.minute % period) + toMinute(time)
  }

  return {
    page,
    selectedId,
    clock,
    size,
    selected,
    litWords,
    problems,
    edit,
    placeSelected,
    showTime,
  }
})

/** One field of the open word clock, for `v-model`. */
export function useClockField<Part extends Partial<Record<Key, unknown>>, Key extends string>(
  part: (clock: WordClock) => Part,
  key: Key,
): WritableComputedRef<Part[Key]> {
  return useField((design) => part(clockOf(design)), key)
}
