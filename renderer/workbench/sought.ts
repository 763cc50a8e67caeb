import { nextTick, onUnmounted, watch } from 'vue'
import type { TabId } from '@shared/problems'
import { useWorkbenchStore, type Place } from './store'

/**
 * Leads to a clicked problem within one tab. `reveal` opens the page that it is on; then the
 * control whose `data-field` it names gets the focus.
 */
export function useSoughtProblem(tab: TabId, reveal?: (place: Place) => void): void {
  const workbench = useWorkbenchStore()
  watch(
    () => workbench.sought,
    async (problem) => {
      if (problem?.tab !== tab) return
      reveal?.(problem)
      await nextTick()
      const field = document.querySelector(`[data-field="${problem.field}"]`)
      field?.querySelector<HTMLElement>('input, select, button')?.focus()
    },
    { immediate: true },
  )
  onUnmounted(() => {
    if (workbench.sought?.tab === tab) workbench.sought = undefined
  })
}
