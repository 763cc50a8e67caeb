import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { Problem, TabId } from '@shared/problems'
import { toMinute } from '@shared/time/time-of-day'
import { useDesignStore } from '../design/store'
import { useMomentStore } from '../moment/store'

/** Where in the application the builder is. */
export const useWorkbenchStore = defineStore('workbench', () => {
  const designs = useDesignStore()
  const inGallery = ref(true)
  const tab = ref<TabId>('face')
  /** The problem that was clicked last. Its tab's editor watches this to show the place. */
  const sought = shallowRef<Problem>()
  /** What was clicked last in the preview: a cell, or a character. */
  const picked = shallowRef<{ index: number }>()

  watch(
    () => designs.generation,
    () => {
      inGallery.value = false
      tab.value = designs.display.tabs[0]!
      sought.value = picked.value = undefined
    },
    { flush: 'sync' },
  )

  function goTo(problem: Problem): void {
    tab.value = problem.tab
    sought.value = { ...problem }
    if (problem.times?.[0]) useMomentStore().minute = toMinute(problem.times[0])
  }

  return { inGallery, tab, sought, picked, goTo }
})
