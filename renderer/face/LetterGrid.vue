<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { isError } from '@shared/problems'
import { setCell, toggleCell, typeAt } from '@shared/wordclock/placing'
import { useWorkbenchStore } from '../workbench/store'
import GridFrame from './GridFrame.vue'
import { useMarking } from './marking'
import { useFaceStore } from './store'
import WordMarks from './WordMarks.vue'

const face = useFaceStore()
const workbench = useWorkbenchStore()
const startMarking = useMarking()
const grid = useTemplateRef('grid')
const lastFocused = ref(0)
/** Only a grid without the focus has a tab stop: moving it with each key would force a layout. */
const hasFocus = ref(false)

const letters = computed(() => face.clock.rows.flat())
const current = computed(() => Math.min(lastFocused.value, letters.value.length - 1))
const used = computed(() => new Set(face.clock.words.flatMap(({ cells }) => cells)))
const lit = computed(() => new Set(face.litWords.flatMap(({ cells }) => cells)))
const wrong = computed(
  () => new Set(face.problems.filter(isError).flatMap(({ cells }) => cells ?? [])),
)

function focus(cell: number): void {
  const last = letters.value.length - 1
  grid.value
    ?.querySelector<HTMLElement>(`[data-cell="${Math.max(0, Math.min(cell, last))}"]`)
    ?.focus({ preventScroll: true })
}

function write(text: string): void {
  if (text) face.edit((clock) => focus(typeAt(clock, current.value, text)))
}

/** A plain key never reaches the field, which spares the layout that moving the focus would force. */
function takeKey(event: InputEvent): void {
  if (event.inputType !== 'insertText' || !event.cancelable) return
  event.preventDefault()
  write(event.data ?? '')
}

/** A cell's field stays empty, with its letter drawn beneath, so whatever is in it has just come. */
function takeField(event: Event): void {
  if (event instanceof InputEvent && event.isComposing) return
  const field = event.target as HTMLInputElement
  const text = field.value
  field.value = ''
  write(text)
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.ctrlKey || event.metaKey) return
  const cell = current.value
  const { width } = face.size
  const clear = (cleared: number): void => face.edit((clock) => setCell(clock, cleared, ''))
  const moveBy = (step: number): unknown => cell + step in letters.value && focus(cell + step)
  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowLeft: () => moveBy(-1),
    ArrowRight: () => moveBy(1),
    ArrowUp: () => moveBy(-width),
    ArrowDown: () => moveBy(width),
    Home: () => moveBy(-(cell % width)),
    End: () => moveBy(width - 1 - (cell % width)),
    Enter: () => moveBy(width - (cell % width)),
    Delete: () => clear(cell),
    Backspace: () => {
      if (!letters.value[cell]) moveBy(-1)
      clear(current.value)
    },
    ' ': face.selected && (() => face.placeSelected(toggleCell(face.selected!.cells, cell))),
  }
  const action = actions[event.key]
  if (!action) return
  event.preventDefault()
  action()
}

watch(
  () => workbench.picked,
  async (picked) => {
    await nextTick()
    if (picked) focus(picked.index)
  },
  { immediate: true },
)
</script>

<template>
  <GridFrame :size="face.size">
    <WordMarks />
    <div
      ref="grid"
      class="grid"
      :class="{ marking: face.selected }"
      role="grid"
      aria-label="Letters"
      @pointerdown="startMarking"
      @focusin="hasFocus = true"
      @focusout="hasFocus = false"
      @keydown="onKey"
      @beforeinput="takeKey"
      @input="takeField"
      @compositionend="takeField"
    >
      <div v-for="(row, y) in face.clock.rows" :key="y" class="line" role="row">
        <span
          v-for="(letter, x) in row"
          :key="x"
          class="cell"
          :class="{
            used: used.has(y * row.length + x),
            lit: lit.has(y * row.length + x),
            wrong: wrong.has(y * row.length + x),
          }"
          role="gridcell"
        >
          <span aria-hidden="true">{{ letter || '·' }}</span>
          <input
            :data-cell="y * row.length + x"
            :tabindex="!hasFocus && current === y * row.length + x ? 0 : -1"
            :aria-label="`Row ${y + 1}, column ${x + 1}: ${letter || 'free'}`"
            autocomplete="off"
            spellcheck="false"
            @focus="lastFocused = y * row.length + x"
          />
        </span>
      </div>
    </div>
  </GridFrame>
</template>

<style scoped>
.grid {
  position: relative;
  font-size: calc(var(--cell) * 0.44);
  font-weight: 560;
  user-select: none;
}
.marking {
  touch-action: none;
}
.line {
  display: flex;
}
.cell {
  position: relative;
  display: grid;
  place-content: center;
  width: var(--cell);
  height: var(--cell);
  color: var(--text-faint);
  font-weight: 380;
  line-height: 1;
  white-space: nowrap;
}
.used {
  color: var(--text);
  font-weight: inherit;
}
.lit {
  color: var(--accent-bright);
}
.wrong {
  color: var(--error);
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  padding: 0;
  border: 0;
  border-radius: 18%;
  background: none;
  text-align: center;
  caret-color: transparent;
  outline-offset: -2px;
}
input:hover {
  background: var(--select-wash);
}
.marking input {
  cursor: crosshair;
}
</style>
