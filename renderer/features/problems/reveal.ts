import { nextTick, onUnmounted, watch } from 'vue'
import type { TabId } from '@shared/base/problems'
import { useWorkbenchStore, type Place } from '../../state/workbench'

/** The field's page may have yet to be fetched. Gives a way to stop waiting. */
function focusOnceShown(name: string): () => void {
  const observer = new MutationObserver(look)
  function look(): void {
    const field = document.querySelector(`[data-field="${name}"]`)
    if (!field) return
    observer.disconnect()
    field.querySelector<HTMLElement>('input, select, button')?.focus()
  }
  observer.observe(document.body, { childList: true, subtree: true })
  void nextTick(look)
  return () => observer.disconnect()
}

/**
 * Leads to a clicked problem within one tab. `reveal` opens the page that it is on; then the
 * control whose `data-field` it names gets the focus.
 */
export function useSoughtProblem(tab: TabId, reveal?: (place: Place) => void): void {
  const workbench = useWorkbenchStore()
  watch(
    () => workbench.sought,
    (problem, _, onCleanup) => {
      if (problem?.tab !== tab) return
      reveal?.(problem)
      if (problem.field) onCleanup(focusOnceShown(problem.field))
    },
    { immediate: true },
  )
  onUnmounted(() => {
    if (workbench.sought?.tab === tab) workbench.sought = undefined
  })
}
