<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { isError } from '@shared/base/problems'
import { setCell, toggleCell, typeAt } from '@shared/clocks/word/letters/edits'
import { useWorkbenchStore } from '../../../state/workbench'
import { useFaceStore } from '../store'
import GridFrame from './GridFrame.vue'
import LetterCell from './LetterCell.vue'
import WordMarks from './WordMarks.vue'
import { cellOf, focusCell } from './cells'
import { useMarking } from './marking'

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
  focusCell(grid.value, Math.max(0, Math.min(cell, letters.value.length - 1)))
}

function enter({ target }: FocusEvent): void {
  hasFocus.value = true
  lastFocused.value = cellOf(target)!
}

/** Passes the words from outside immer's draft, because reading through its proxies is slow. */
function write(text: string): void {
  face.edit(({ rows }) => focus(typeAt({ rows, words: face.clock.words }, current.value, text)))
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
      @focusin="enter"
      @focusout="hasFocus = false"
      @keydown="onKey"
    >
      <div v-for="(row, y) in face.clock.rows" :key="y" class="line" role="row">
        <LetterCell
          v-for="(letter, x) in row"
          :key="x"
          :class="{
            used: used.has(y * row.length + x),
            lit: lit.has(y * row.length + x),
            wrong: wrong.has(y * row.length + x),
          }"
          role="gridcell"
          :cell="y * row.length + x"
          :width="row.length"
          :letter
          :is-tab-stop="!hasFocus && current === y * row.length + x"
          @type="write"
        />
      </div>
    </div>
  </GridFrame>
</template>

<style scoped>
.grid {
  position: relative;
  color: var(--text-faint);
  font-weight: 380;
}
.marking {
  cursor: crosshair;
  touch-action: none;
}
.marking :deep([data-cell]) {
  cursor: inherit;
}
.line {
  display: flex;
}
.used {
  color: var(--text);
  font-weight: 560;
}
.lit {
  color: var(--accent-bright);
}
.wrong {
  color: var(--error);
}
</style>
