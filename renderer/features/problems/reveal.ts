import { nextTick, onUnmounted, watch } from 'vue'
import type { TabId } from '@shared/base/problems'
import { useWorkbenchStore, type NavigationTarget } from '../../state/workbench'

/** Focuses a field once its page has loaded. Returns a function that stops the waiting. */
function focusOnceShown(name: string): () => void {
  const observer = new MutationObserver(tryFocus)
  function tryFocus(): void {
    const field = document.querySelector(`[data-field="${name}"]`)
    if (!field) return
    observer.disconnect()
    field.querySelector<HTMLElement>('input, select, button')?.focus()
  }
  observer.observe(document.body, { childList: true, subtree: true })
  void nextTick(tryFocus)
  return () => observer.disconnect()
}

/**
 * Leads to a clicked problem within one tab. `reveal` opens the page that it is on; then the
 * control whose `data-field` it names gets the focus.
 */
export function useProblemNavigation(
  tab: TabId,
  reveal?: (target: NavigationTarget) => void,
): void {
  const workbench = useWorkbenchStore()
  watch(
    () => workbench.target,
    (problem, _, onCleanup) => {
      if (problem?.tab !== tab) return
      reveal?.(problem)
      if (problem.field) onCleanup(focusOnceShown(problem.field))
    },
    { immediate: true },
  )
  onUnmounted(() => {
    if (workbench.target?.tab === tab) workbench.target = undefined
  })
}
