import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { Problem, TabId } from '@shared/base/problems'
import { toMinute } from '@shared/base/time/time-of-day'
import { useDesignStore } from './design'
import { useMomentStore } from './moment'

/** A control in a tab, or all that a problem knows about where it is. */
export type Place = Pick<Problem, 'tab'> & Partial<Problem>

/** Where in the application the builder is. */
export const useWorkbenchStore = defineStore('workbench', () => {
  const designs = useDesignStore()
  const inGallery = ref(true)
  const tab = ref<TabId>('face')
  /** The place that was asked for last. Its tab's editor watches this to show it. */
  const sought = shallowRef<Place>()
  /** What was clicked last in the preview: a cell, or a character. */
  const picked = shallowRef<{ index: number }>()
  /** What the open page has found, by work that is too slow to do at every edit. */
  const pageProblems = shallowRef<Problem[]>([])

  watch(
    () => designs.generation,
    () => {
      inGallery.value = false
      tab.value = designs.display.tabs[0]!
      sought.value = picked.value = undefined
    },
    { flush: 'sync' },
  )

  function goTo(place: Place): void {
    tab.value = place.tab
    sought.value = { ...place }
    if (place.times?.[0]) useMomentStore().minute = toMinute(place.times[0])
  }

  return { inGallery, tab, sought, picked, pageProblems, goTo }
})
