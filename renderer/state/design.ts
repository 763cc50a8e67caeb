import { freeze, produce } from 'immer'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { checkDesign } from '@shared/design/check'
import { displayOf } from '@shared/design/displays'
import * as steps from '@shared/design/history'
import type { Design } from '@shared/design/schema'
import type { SavedFile } from '@shared/tasks/api/files'
import { splitPath } from './paths'

/**
 * The open design. It is immutable: an edit makes a new one that shares the untouched parts, so
 * `computed(() => store.design.dimming)` changes only when the dimming does.
 * Once a design is open, one always is; the workbench is not mounted before that.
 */
export const useDesignStore = defineStore('design', () => {
  const history = shallowRef<steps.UndoHistory<Design>>()
  const file = shallowRef<SavedFile>()
  const savedDesign = shallowRef<Design>()
  /** The design that `problems` is computed from. It lags one frame, so that an edit is drawn first. */
  const checkedDesign = shallowRef<Design>()
  /** Rises whenever another design is opened. */
  const generation = ref(0)

  const isOpen = computed(() => history.value !== undefined)
  const design = computed(() => history.value!.present)
  const unsaved = computed(() => history.value?.present !== savedDesign.value)
  const title = computed(() =>
    file.value ? splitPath(file.value.path).name : design.value.name || 'Untitled',
  )
  const display = computed(() => displayOf(design.value))
  const problems = computed(() => checkDesign(checkedDesign.value!))
  const emitters = computed(() => display.value.emitters(design.value))
  const face = computed(() => display.value.face(design.value))
  const canUndo = computed(() => Boolean(history.value?.past.length))
  const canRedo = computed(() => Boolean(history.value?.future.length))

  const check = (): void => void (checkedDesign.value = design.value)
  watch(history, () => requestAnimationFrame(() => setTimeout(check)))

  function load(opened: Design, from?: SavedFile, isUnsaved = false): void {
    history.value = steps.startHistory(freeze(opened, true))
    savedDesign.value = isUnsaved ? undefined : opened
    file.value = from
    check()
    generation.value++
  }

  function markSaved(saved: Design, to: SavedFile): void {
    savedDesign.value = saved
    file.value = to
  }

  /** Changes with the same `gesture`, a fresh `Symbol()` for each drag, are one step to undo. */
  function replace(changed: Design, gesture?: symbol): void {
    history.value = steps.record(history.value!, changed, gesture)
  }

  /** `change` may write to the design that it is given. */
  function edit(change: (draft: Design) => void, gesture?: symbol): void {
    replace(
      produce(design.value, (draft) => void change(draft)),
      gesture,
    )
  }

  const undo = (): void => void (history.value &&= steps.undo(history.value))
  const redo = (): void => void (history.value &&= steps.redo(history.value))

  return {
    ...{ isOpen, generation, design, file, unsaved, title, canUndo, canRedo },
    ...{ display, problems, emitters, face },
    ...{ load, markSaved, replace, edit, undo, redo },
  }
})
