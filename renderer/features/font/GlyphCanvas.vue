<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import type { FontShape } from '@shared/core/fonts/shape'
import { ARROWS, partTowards } from './arrows'
import { drawingOf } from './geometry'

/** The large, editable glyph. A press and the parts that its drag crosses share one undo gesture. */
const {
  shape,
  lit,
  faint = [],
  marks = [],
} = defineProps<{
  shape: FontShape
  label: string
  lit: readonly boolean[]
  faint?: readonly boolean[]
  /** A label for each part. */
  marks?: readonly string[]
}>()
const emit = defineEmits<{
  press: [part: number, gesture: symbol]
  cross: [part: number, gesture: symbol]
}>()

/** A quick drag skips pixels, so the line between two pointer events is sampled at this step. */
const STEP_PX = 3

const svg = useTemplateRef('svg')
const drawing = computed(() => drawingOf(shape))
const litPath = computed(() =>
  drawing.value.parts.map(({ path }, part) => (lit[part] ? path : '')).join(''),
)
const focused = ref(0)
let drag: { x: number; y: number; gesture: symbol; isPressed: boolean } | undefined

function focus(part = focused.value): void {
  focused.value = Math.min(part, drawing.value.parts.length - 1)
  svg.value
    ?.querySelector<SVGElement>(`[data-part="${focused.value}"]`)
    ?.focus({ preventScroll: true })
}

function touch(x: number, y: number): void {
  const element = document.elementFromPoint(x, y)
  if (!drag || !(element instanceof SVGElement) || !element.dataset.part) return
  const part = Number(element.dataset.part)
  focused.value = part
  if (drag.isPressed) emit('cross', part, drag.gesture)
  else emit('press', part, drag.gesture)
  drag.isPressed = true
}

function start(event: PointerEvent): void {
  if (event.button !== 0) return
  svg.value!.setPointerCapture(event.pointerId)
  drag = { x: event.clientX, y: event.clientY, gesture: Symbol(), isPressed: false }
  touch(drag.x, drag.y)
}

function move({ clientX, clientY }: PointerEvent): void {
  if (!drag) return
  const [dx, dy] = [clientX - drag.x, clientY - drag.y]
  const steps = Math.ceil(Math.hypot(dx, dy) / STEP_PX)
  for (let step = 1; step <= steps; step++)
    touch(drag.x + (dx * step) / steps, drag.y + (dy * step) / steps)
  drag = { ...drag, x: clientX, y: clientY }
}

function end(): void {
  drag = undefined
  focus()
}

function onKey(event: KeyboardEvent): void {
  if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return
  const arrow = ARROWS[event.key]
  if (arrow) focus(partTowards(drawing.value.parts, focused.value, arrow))
  else if (event.key === ' ' || event.key === 'Enter') emit('press', focused.value, Symbol())
  else return
  event.preventDefault()
}

defineExpose({ focus })
</script>

<template>
  <div class="well canvas" :class="shape.kind">
    <svg
      ref="svg"
      :viewBox="drawing.viewBox"
      role="group"
      :aria-label="label"
      @pointerdown="start"
      @pointermove="move"
      @lostpointercapture="end"
      @keydown="onKey"
    >
      <path class="glow" :d="litPath" />
      <path
        v-for="(part, index) in drawing.parts"
        :key="index"
        class="part"
        :class="{ faint: faint[index] }"
        :d="part.path"
        :data-part="index"
        role="checkbox"
        :aria-label="shape.kind === 'segments' ? `Segment ${part.name}` : part.name"
        :aria-checked="lit[index] ?? false"
        :tabindex="index === Math.min(focused, drawing.parts.length - 1) ? 0 : -1"
        @focus="focused = index"
      />
      <text
        v-for="(mark, index) in marks"
        :key="index"
        :class="{ onLit: lit[index] }"
        :x="drawing.parts[index]?.x"
        :y="drawing.parts[index]?.y"
        aria-hidden="true"
      >
        {{ mark }}
      </text>
    </svg>
  </div>
</template>

<style scoped>
.canvas {
  position: relative;
  min-height: 120px;
  overflow: hidden;
}
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  padding: 6%;
  overflow: visible;
  touch-action: none;
  user-select: none;
}
.glow {
  fill: var(--lit);
  opacity: 0.55;
  filter: blur(3px);
  pointer-events: none;
}
.part {
  outline: 0;
  fill: var(--raised);
  /* The stroke also closes the gaps, so that a click between two parts is not lost. */
  stroke: transparent;
  stroke-width: 2;
  stroke-linejoin: round;
  cursor: pointer;
}
.dots .part {
  stroke-width: 4;
}
.part:hover {
  fill: var(--line-strong);
}
.part.faint {
  fill: color-mix(in srgb, var(--select) 32%, var(--well));
}
.part[aria-checked='true'] {
  fill: color-mix(in srgb, var(--lit) 88%, white);
}
.part[aria-checked='true']:hover {
  fill: color-mix(in srgb, var(--lit) 65%, white);
}
.part.faint[aria-checked='true'] {
  stroke: var(--select);
  stroke-width: 0.7;
}
svg .part[role]:focus-visible {
  stroke: var(--text);
  stroke-width: 1.2;
}
text {
  fill: var(--text-faint);
  font-size: 5.5px;
  font-weight: 600;
  text-anchor: middle;
  dominant-baseline: central;
  pointer-events: none;
}
.onLit {
  fill: var(--well);
}
</style>
