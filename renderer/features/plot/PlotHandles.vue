<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue'
import type { PlotPoint } from '@shared/core/dimming/points'
import type { PlotArea } from './area'
import type { PointEditor } from './editor'

/** Where the pointer went down, on the screen, and where the point then was, in the plot. */
interface Drag {
  gesture: symbol
  x: number
  y: number
  left: number
  top: number
  hasMoved?: true
}

const { area, editor } = defineProps<{ area: PlotArea; editor: PointEditor }>()

/** The share of an axis that an arrow key moves a point by. Shift makes it six times as far. */
const KEY_SHARE = 1 / 96
const ARROWS: Record<string, [keyof PlotPoint, number]> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowDown: ['y', -1],
  ArrowUp: ['y', 1],
}
/** A click that moves less than this leaves the point exactly where it is. */
const DRAG_THRESHOLD_PX = 3

const layer = useTemplateRef('layer')
let drag: Drag | undefined
/** A key that is held down is one step to undo, as a drag is. */
let keyGesture = Symbol()

function startDrag(event: PointerEvent, point: PlotPoint): void {
  ;(event.currentTarget as HTMLElement).setPointerCapture(event.pointerId)
  drag = {
    gesture: Symbol(),
    x: event.clientX,
    y: event.clientY,
    left: area.x(point.x),
    top: area.y(point.y),
  }
}

function move(event: PointerEvent, index: number): void {
  if (!drag) return
  const [across, down] = [event.clientX - drag.x, event.clientY - drag.y]
  if (!drag.hasMoved && Math.hypot(across, down) < DRAG_THRESHOLD_PX) return
  drag.hasMoved = true
  const to = area.pointAt(drag.left + across, drag.top + down)
  editor.drag(
    index,
    Math.abs(across) < DRAG_THRESHOLD_PX ? { ...editor.points[index]!, y: to.y } : to,
    drag.gesture,
  )
}

async function onKey(event: KeyboardEvent, index: number): Promise<void> {
  const arrow = ARROWS[event.key]
  if (arrow) {
    const [key, sign] = arrow
    const [point, axis] = [editor.points[index]!, key === 'x' ? area.xAxis : area.yAxis]
    const share = axis.toShare(point[key]) + sign * KEY_SHARE * (event.shiftKey ? 6 : 1)
    event.preventDefault()
    if (!event.repeat) keyGesture = Symbol()
    editor.drag(index, { ...point, [key]: axis.fromShare(share) }, keyGesture)
  } else if (event.key === 'Delete' || event.key === 'Backspace') {
    editor.remove(index)
    await nextTick()
    layer.value?.querySelectorAll('button')[Math.min(index, editor.points.length - 1)]?.focus()
  }
}
</script>

<template>
  <div ref="layer" role="group" aria-label="Points. Arrow keys move one, and Delete removes it.">
    <button
      v-for="(point, index) in editor.points"
      :key="index"
      :class="{ selected: index === editor.selected }"
      :style="{ left: `${area.x(point.x)}px`, top: `${area.y(point.y)}px` }"
      :aria-label="`Point ${index + 1}: ${editor.describe(point)}`"
      :title="editor.describe(point)"
      @focus="editor.select(index)"
      @pointerdown.left="startDrag($event, point)"
      @pointermove="move($event, index)"
      @lostpointercapture="drag = undefined"
      @keydown="onKey($event, index)"
    />
  </div>
</template>

<style scoped>
button {
  position: absolute;
  display: grid;
  place-content: center;
  width: 24px;
  height: 24px;
  margin: -12px;
  border-radius: 50%;
  outline-offset: -2px;
  cursor: grab;
  touch-action: none;
}
button:active {
  cursor: grabbing;
}
button::after {
  width: 11px;
  height: 11px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--well);
  content: '';
}
button:hover::after,
.selected::after {
  background: var(--accent-bright);
}
</style>
