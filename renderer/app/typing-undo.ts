/**
 * Undo for typing that the design has not taken: a number before Enter, a file name, a search.
 * Chromium's own undo is never used. It keeps one list for all the fields of a page, so it would
 * put old text back into a field whose value the design has since taken.
 */
import { useEventListener } from '@vueuse/core'
import * as steps from '@shared/design/history'
import type { Design } from '@shared/design/schema'
import { useDesignStore } from '../state/design'

export type Direction = 'undo' | 'redo'

type Field = HTMLInputElement | HTMLTextAreaElement

interface Contents {
  text: string
  selection: [start: number | null, end: number | null]
}

interface Typing {
  /** The design as the typing began. Once that has changed, the step to undo is the design's. */
  design?: Design
  history: steps.UndoHistory<Contents>
}

/** A run of keys of one of these kinds is one step. */
const RUNS = [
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

function show(field: Field, { text, selection }: Contents): void {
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

/** Takes one step through what was typed in that field. False if there is none to take. */
export function stepTyping(field: Field, direction: Direction): boolean {
  const typing = currentTyping(field)
  const history = typing && steps[direction](typing.history)
  if (!typing || !history || history === typing.history) return false
  typing.history = history
  show(field, history.present)
  return true
}

/** `onNativeStep` stands in for the Undo and Redo of a browser's own menus. */
export function useTypingHistory(onNativeStep: (direction: Direction) => void): void {
  const early = { capture: true }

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
    const run = RUNS.includes(inputType) ? Symbol.for(inputType) : undefined
    typing.history = steps.record(typing.history, contentsOf(target), run)
  }

  useEventListener('beforeinput', begin, early)
  useEventListener('input', record, early)
}
