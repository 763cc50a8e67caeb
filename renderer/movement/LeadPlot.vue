<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { leadAxis, leadRanges, timeMarks } from '@shared/movement/lead'
import type { Style } from '@shared/movement/styles'

const MARGIN = { left: 62, right: 24, top: 14, bottom: 26 }
const COLUMNS = 600

const { tickStyle, spanMs } = defineProps<{ tickStyle: Style; spanMs: number }>()
const { width, height } = useElementSize(useTemplateRef('frame'))

const ranges = computed(() => leadRanges(tickStyle, spanMs, COLUMNS))
const axis = computed(() => leadAxis(ranges.value))
const [right, bottom] = [() => width.value - MARGIN.right, () => height.value - MARGIN.bottom]

const xOf = (atMs: number): number => MARGIN.left + (atMs / spanMs) * (right() - MARGIN.left)

function yOf(seconds: number): number {
  const [least, most] = [axis.value[0]!.seconds, axis.value.at(-1)!.seconds]
  return bottom() - ((seconds - least) / (most - least)) * (bottom() - MARGIN.top)
}

/** Along the greatest leads, and back along the least. */
const band = computed(() =>
  [
    ...ranges.value.map(({ atMs, mostSeconds }) => [xOf(atMs), yOf(mostSeconds)]),
    ...ranges.value.map(({ atMs, leastSeconds }) => [xOf(atMs), yOf(leastSeconds)]).reverse(),
  ].join(' '),
)
</script>

<template>
  <div ref="frame" class="plot">
    <svg
      v-if="width > 0"
      class="figure"
      role="img"
      :aria-label="`How far the ${tickStyle.title} style is ahead of an ordinary clock`"
    >
      <g v-for="{ seconds, label } in axis" :key="seconds">
        <path :class="{ zero: seconds === 0 }" :d="`M${MARGIN.left} ${yOf(seconds)}H${right()}`" />
        <text :x="MARGIN.left - 8" :y="yOf(seconds) + 4" text-anchor="end">{{ label }}</text>
      </g>
      <g v-for="{ atMs, label } in timeMarks(spanMs)" :key="atMs">
        <path :d="`M${xOf(atMs)} ${MARGIN.top}V${bottom()}`" />
        <text :x="xOf(atMs)" :y="bottom() + 17" text-anchor="middle">{{ label }}</text>
      </g>
      <polygon :points="band" />
    </svg>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  border: 1px solid var(--line);
  border-radius: var(--radius-small);
  background: var(--well);
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
path {
  stroke: var(--line);
}
.zero {
  stroke: var(--text-faint);
}
text {
  fill: var(--text-faint);
  font-size: 11px;
}
polygon {
  fill: var(--accent);
  fill-opacity: 0.3;
  stroke: var(--accent);
  stroke-width: 1.25;
  stroke-linejoin: round;
}
</style>
