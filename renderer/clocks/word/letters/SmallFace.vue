<script setup lang="ts">
import { computed } from 'vue'
import { sizeOf } from '@shared/clocks/word/letters/grid'

/** A read-only face, at any size. The `bright` cells inherit the text colour. */
const { rows, bright, onlyBright } = defineProps<{
  rows: string[][]
  bright: Set<number>
  nameCells?: number[]
  /** Leaves the other letters out, which is far quicker where there are many faces. */
  onlyBright?: boolean
}>()

const CELL = 10
/** Room for the accents of the top row. */
const MARGIN = 1.5

const size = computed(() => sizeOf(rows))
const viewBox = computed(() => {
  const { width, height } = size.value
  return [-MARGIN, -MARGIN, width * CELL + 2 * MARGIN, height * CELL + 2 * MARGIN].join(' ')
})
const letters = computed(() => rows.flat())
const shown = computed(() => (onlyBright ? bright : [...letters.value.keys()]))
/** A dot for each cell, drawn as one dashed line a row: the dashes have no length and round ends. */
const dots = computed(() =>
  rows.map((row, y) => `M${CELL / 2} ${(y + 0.5) * CELL}h${(row.length - 0.5) * CELL}`).join(''),
)
</script>

<template>
  <svg :viewBox :class="{ large: onlyBright }">
    <path v-if="onlyBright" :d="dots" :stroke-dasharray="`0 ${CELL}`" />
    <text
      v-for="cell in shown"
      :key="cell"
      :x="((cell % size.width) + 0.5) * CELL"
      :y="(Math.floor(cell / size.width) + 0.5) * CELL"
      :class="{ bright: bright.has(cell), name: nameCells?.includes(cell) }"
    >
      {{ letters[cell] || '·' }}
    </text>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  font-size: 7px;
  text-anchor: middle;
  dominant-baseline: central;
}
.large {
  font-size: 9.5px;
}
path {
  stroke: var(--line);
  stroke-width: 1.8;
  stroke-linecap: round;
}
text {
  fill: var(--text-faint);
  fill-opacity: 0.6;
}
.bright {
  fill: currentColor;
  font-weight: 600;
  fill-opacity: 1;
}
.name {
  fill: var(--good);
  fill-opacity: 1;
}
</style>
