import { useEventListener } from '@vueuse/core'
import { addCells, draggedCells, toggleCell } from '@shared/clocks/word/letters/edits'
import { useFaceStore } from '../store'
import { cellOf } from './cells'

interface Drag {
  passed: number[]
  /** With Shift, the cells that the word already had. */
  kept: number[]
  gesture: symbol
}

const cellUnder = ({ clientX, clientY }: PointerEvent): number | undefined =>
  cellOf(document.elementFromPoint(clientX, clientY))

/** Clicks and drags that choose the selected word's cells. Gives the handler for `pointerdown`. */
export function useMarking(): (event: PointerEvent) => void {
  const face = useFaceStore()
  let drag: Drag | undefined

  useEventListener('pointermove', (event) => {
    const cell = drag && cellUnder(event)
    if (!drag || cell === undefined || cell === drag.passed.at(-1)) return
    // Dragging back over a cell drops the cells that came after it.
    const before = drag.passed.indexOf(cell)
    drag.passed =
      before < 0 ? [...drag.passed, cell] : [...drag.passed.slice(0, before), cell, cell]
    face.placeSelected(
      addCells(drag.kept, draggedCells(drag.passed, face.size.width)),
      drag.gesture,
    )
  })

  useEventListener(['pointerup', 'pointercancel'], ({ type }) => {
    if (type === 'pointerup' && drag?.passed.length === 1 && face.selected) {
      face.placeSelected(toggleCell(face.selected.cells, drag.passed[0]!))
    }
    drag = undefined
  })

  return (event) => {
    const cell = cellUnder(event)
    if (!face.selected || cell === undefined || event.button !== 0) return
    drag = { passed: [cell], kept: event.shiftKey ? face.selected.cells : [], gesture: Symbol() }
  }
}
