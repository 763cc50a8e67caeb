<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { toCells } from '@shared/clocks/word/letters/letters'
import type { Word } from '@shared/clocks/word/schema'
import { areaOf, cellAt, isInside, positionKey, positionOf } from '@shared/clocks/word/solver/task'
import GridFrame from '../letters/GridFrame.vue'
import LetterCell from '../letters/LetterCell.vue'
import WordMark, { type Look } from '../letters/WordMark.vue'
import { cellOf, focusCell } from '../letters/cells'
import { useFaceStore } from '../store'
import { usePinStore } from './pins'
import { useSolverStore } from './store'

/** The design's face, on a grid of the size to solve for. Letters are pinned here. */
const face = useFaceStore()
const pins = usePinStore()
const solver = useSolverStore()
const grid = useTemplateRef('grid')
const lastFocused = ref(0)

const size = computed(() => (solver.rules.smallest ? face.size : solver.rules))
const current = computed(() => Math.min(lastFocused.value, areaOf(size.value) - 1))

function lookOf(word: Word): Look {
  if (pins.isPinned(word)) return 'chosen'
  return face.litWords.includes(word) ? 'lit' : 'plain'
}

const marks = computed(() =>
  face.clock.words.flatMap((word) => {
    const spots = word.cells.map((cell) => positionOf(cell, face.size.width))
    if (!spots.every((spot) => isInside(spot, size.value))) return []
    const cells = spots.map((spot) => cellAt(spot, size.value.width))
    return { id: word.id, cells, look: lookOf(word) }
  }),
)

const cells = computed(() => {
  const used = new Set(marks.value.flatMap(({ cells }) => cells))
  const name = solver.inUse?.nameCells?.map((cell) =>
    positionKey(positionOf(cell, face.size.width)),
  )
  return Array.from({ length: areaOf(size.value) }, (_, cell) => {
    const spot = positionOf(cell, size.value.width)
    const pinned = pins.letters.get(positionKey(spot))?.letter
    const letter = pinned ?? face.clock.rows[spot.row]?.[spot.column] ?? ''
    const kind = { pinned, used: used.has(cell), name: name?.includes(positionKey(spot)) }
    return { spot, letter, kind }
  })
})

const focus = (cell: number): void => focusCell(grid.value, cell)

function toggle(): void {
  const { spot, letter, kind } = cells.value[current.value]!
  pins.setLetter(spot, kind.pinned ? '' : letter)
}

function pinTyped(text: string): void {
  const typed = toCells(text).slice(0, cells.value.length - current.value)
  typed.forEach((letter, at) => pins.setLetter(cells.value[current.value + at]!.spot, letter))
  focus(current.value + typed.length)
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.ctrlKey || event.metaKey) return
  const { width } = size.value
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key]
  if (step) focus(current.value + step)
  else if (event.key === ' ') toggle()
  else if (event.key === 'Delete' || event.key === 'Backspace') {
    if (event.key === 'Backspace' && !cells.value[current.value]!.kind.pinned)
      focus(current.value - 1)
    pins.setLetter(cells.value[current.value]!.spot, '')
  } else return
  event.preventDefault()
}
</script>

<template>
  <GridFrame :size>
    <svg :viewBox="`0 0 ${size.width} ${size.height}`" aria-hidden="true">
      <WordMark
        v-for="{ id, cells: own, look } in marks"
        :key="id"
        :look
        :cells="own"
        :width="size.width"
      />
    </svg>
    <div
      ref="grid"
      class="cells"
      role="group"
      aria-label="Letters to pin"
      @keydown="onKey"
      @focusin="lastFocused = cellOf($event.target)!"
      @dblclick="toggle"
    >
      <LetterCell
        v-for="({ letter, kind }, cell) in cells"
        :key="cell"
        :class="kind"
        :cell
        :width="size.width"
        :letter
        :remark="kind.pinned && ', pinned'"
        :is-tab-stop="cell === current"
        @type="pinTyped"
      />
    </div>
  </GridFrame>
</template>

<style scoped>
svg {
  position: absolute;
  inset: 0;
}
.cells {
  display: grid;
  grid-template: repeat(var(--rows), var(--cell)) / repeat(var(--columns), var(--cell));
  color: var(--text-faint);
  font-weight: 380;
}
.used {
  color: var(--text);
  font-weight: 560;
}
.name {
  color: var(--good);
}
.pinned {
  background: color-mix(in srgb, var(--select) 24%, var(--well));
  color: var(--select);
  font-weight: 620;
}
</style>
