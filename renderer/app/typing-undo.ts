/**
 * Undo for typing that is not yet in the design: a number before Enter, a file name, a search.
 * Chromium's own undo is never used. It keeps one list for all the fields of a page, so it would
 * put old text back into a field whose value has since been committed.
 */
import { useEventListener } from '@vueuse/core'
import * as steps from '@shared/design/history'
import type { Design } from '@shared/design/schema'
import { useDesignStore } from '../state/design'

export type UndoDirection = 'undo' | 'redo'

type Field = HTMLInputElement | HTMLTextAreaElement

interface Contents {
  text: string
  selection: [start: number | null, end: number | null]
}

interface Typing {
  /** The design when the typing began. Once it has changed, Undo applies to the design instead. */
  design?: Design
  history: steps.UndoHistory<Contents>
}

/** Consecutive inputs of one of these types are one undo step. */
const MERGED_INPUT_TYPES = [
  'insertText',
  'insertCompositionText',
  'deleteContentBackward',
  'deleteContentForward',
]

const typings = new WeakMap<Field, Typing>()

/** Only a field for text has a selection. */
export const isTextField = (target: unknown): target is Field =>
  (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) &&
  target.selectionStart !== null

const contentsOf = (field: Field): Contents => ({
  text: field.value,
  selection: [field.selectionStart, field.selectionEnd],
})

function openDesign(): Design | undefined {
  const designs = useDesignStore()
  return designs.isOpen ? designs.design : undefined
}

function currentTyping(field: Field): Typing | undefined {
  const typing = typings.get(field)
  const isCurrent = typing?.history.present.text === field.value && typing.design === openDesign()
  return isCurrent ? typing : undefined
}

function restore(field: Field, { text, selection }: Contents): void {
  if (field instanceof HTMLInputElement) {
    // Text that is merely assigned fires no `change` when the field is left, and would be lost.
    field.select()
    document.execCommand(text ? 'insertText' : 'delete', false, text)
  } else {
    field.value = text
    field.dispatchEvent(new Event('input', { bubbles: true }))
  }
  field.setSelectionRange(...selection)
}

/** Undoes or redoes one step of typing in a field. False if there is no such step. */
export function stepTyping(field: Field, direction: UndoDirection): boolean {
  const typing = currentTyping(field)
  const history = typing && steps[direction](typing.history)
  if (!typing || !history || history === typing.history) return false
  typing.history = history
  restore(field, history.present)
  return true
}

/** Records typing in every text field. `onNativeStep` replaces the browser's own Undo and Redo. */
export function useTypingHistory(onNativeStep: (direction: UndoDirection) => void): void {
  const capturing = { capture: true }

  function begin(event: InputEvent): void {
    const { target, inputType } = event
    if (inputType === 'historyUndo' || inputType === 'historyRedo') {
      event.preventDefault()
      onNativeStep(inputType === 'historyUndo' ? 'undo' : 'redo')
    } else if (isTextField(target) && !currentTyping(target)) {
      typings.set(target, { design: openDesign(), history: steps.startHistory(contentsOf(target)) })
    }
  }

  function record(event: Event): void {
    const { target, inputType } = event as InputEvent
    if (!isTextField(target)) return
    const typing = typings.get(target)
    if (!typing || typing.history.present.text === target.value) return
    const run = MERGED_INPUT_TYPES.includes(inputType) ? Symbol.for(inputType) : undefined
    typing.history = steps.record(typing.history, contentsOf(target), run)
  }

  useEventListener('beforeinput', begin, capturing)
  useEventListener('input', record, capturing)
}
