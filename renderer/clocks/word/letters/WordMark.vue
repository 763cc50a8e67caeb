<script setup lang="ts">
import { computed } from 'vue'
import { straightRuns } from '@shared/clocks/word/letters/word-shapes'

export type Look = 'plain' | 'lit' | 'chosen'

/** One word's outline, in an SVG whose unit is a cell. The parts of a broken word are tied together. */
const { cells, width } = defineProps<{
  cells: number[]
  width: number
  look: Look
}>()

const RADIUS = 0.39

const centre = (cell: number): [number, number] => [
  (cell % width) + 0.5,
  Math.floor(cell / width) + 0.5,
]

const runs = computed(() =>
  straightRuns(
    cells.toSorted((a, b) => a - b),
    width,
  ).map((run) => {
    const [[x, y], [endX, endY]] = [centre(run[0]!), centre(run.at(-1)!)]
    const degrees = (Math.atan2(endY - y, endX - x) * 180) / Math.PI
    return {
      start: `${x} ${y}`,
      end: `${endX} ${endY}`,
      length: Math.hypot(endX - x, endY - y),
      transform: `translate(${x} ${y}) rotate(${degrees})`,
    }
  }),
)
const ties = computed(() =>
  runs.value
    .slice(1)
    .map((run, index) => `M${runs.value[index]!.end}L${run.start}`)
    .join(''),
)
</script>

<template>
  <g :class="look">
    <path v-if="look !== 'plain' && ties" class="tie" :d="ties" />
    <rect
      v-for="run in runs"
      :key="run.start"
      :transform="run.transform"
      :x="-RADIUS"
      :y="-RADIUS"
      :width="run.length + 2 * RADIUS"
      :height="2 * RADIUS"
      :rx="RADIUS"
    />
  </g>
</template>

<style scoped>
rect,
path {
  vector-effect: non-scaling-stroke;
}
.tie {
  fill: none;
  stroke-dasharray: 2 4;
}
.plain {
  fill: #ffffff08;
  stroke: var(--line-strong);
}
.lit {
  fill: var(--accent-wash);
  stroke: var(--accent);
}
.chosen {
  fill: var(--select-wash);
  stroke: var(--select);
  stroke-width: 2;
}
</style>
