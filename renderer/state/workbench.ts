import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { Problem, TabId } from '@shared/base/problems'
import { toMinute } from '@shared/base/time/time-of-day'
import { useDesignStore } from './design'
import { useMomentStore } from './moment'

/** Where `goTo` leads: a tab, and optionally a field, cells or times within it. */
export type NavigationTarget = Pick<Problem, 'tab'> & Partial<Problem>

/** Where in the application the builder is. */
export const useWorkbenchStore = defineStore('workbench', () => {
  const designs = useDesignStore()
  const inGallery = ref(true)
  const tab = ref<TabId>('face')
  /** The last target of `goTo`. Its tab's editor watches this, to reveal it. */
  const target = shallowRef<NavigationTarget>()
  /** What was clicked last in the preview: a cell, or a character. */
  const picked = shallowRef<{ index: number }>()
  /** Problems that the open page has found, by checks that are too slow to run at every edit. */
  const pageProblems = shallowRef<Problem[]>([])

  watch(
    () => designs.generation,
    () => {
      inGallery.value = false
      tab.value = designs.display.tabs[0]!
      target.value = picked.value = undefined
    },
    { flush: 'sync' },
  )

  function goTo(place: NavigationTarget): void {
    tab.value = place.tab
    target.value = { ...place }
    if (place.times?.[0]) useMomentStore().minute = toMinute(place.times[0])
  }

  return { inGallery, tab, target, picked, pageProblems, goTo }
})
