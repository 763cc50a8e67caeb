<script setup lang="ts">
import { computed } from 'vue'
import { linearAxis, type Axis } from '@shared/core/dimming/axes'
import type { PlotPoint } from '@shared/core/dimming/points'
import PlotFrame from '../../features/plot/PlotFrame.vue'
import PlotKey from '../../features/plot/PlotKey.vue'

/** A pin's signal, which is high except during `lows`. */
export interface Trace {
  pin: string
  isOutput: boolean
  lows: { fromUs: number; widthUs: number }[]
}

/** The heights of the two logic levels, as shares of a trace's lane. */
const [LOW, HIGH] = [0.2, 0.8]
/** The share of the time axis that comes before the first edge. */
const LEAD_IN_SHARE = 0.03

const { title, traces, spanUs } = defineProps<{ title: string; traces: Trace[]; spanUs: number }>()

const laneOf = (index: number): number => traces.length - 1 - index

const timeAxis = computed((): Axis => ({
  ...linearAxis('Time, µs', spanUs),
  toShare: (us) => Math.min(1, Math.max(0, LEAD_IN_SHARE + ((1 - LEAD_IN_SHARE) * us) / spanUs)),
}))
const laneAxis = computed((): Axis => ({
  ...linearAxis(title, traces.length),
  ticks: traces.map(({ pin }, index) => ({ value: laneOf(index) + HIGH, label: pin })),
}))

function outline({ lows }: Trace, index: number): PlotPoint[] {
  const [low, high] = [laneOf(index) + LOW, laneOf(index) + HIGH]
  const edges = lows.flatMap(({ fromUs, widthUs }) => [
    { x: fromUs, y: high },
    { x: fromUs, y: low },
    { x: fromUs + widthUs, y: low },
    { x: fromUs + widthUs, y: high },
  ])
  const points = [{ x: -spanUs, y: high }, ...edges.filter(({ x }) => x < spanUs)]
  return [...points, { x: spanUs, y: points.at(-1)!.y }]
}
</script>

<template>
  <PlotFrame :x-axis="timeAxis" :y-axis="laneAxis" :label="title">
    <template #legend>
      <PlotKey colour="var(--select)">In</PlotKey>
      <PlotKey colour="var(--accent)">Out</PlotKey>
    </template>
    <template #default="{ area }">
      <g v-for="(trace, index) in traces" :key="index" :class="trace.isOutput ? 'out' : 'in'">
        <path
          class="low"
          :d="`${area.path(outline(trace, index))}V${area.y(laneOf(index) + HIGH)}`"
        />
        <path :d="area.path(outline(trace, index))" />
      </g>
    </template>
  </PlotFrame>
</template>

<style scoped>
path {
  stroke: currentColor;
  stroke-width: 1.5;
}
.low {
  fill: currentColor;
  stroke: none;
  opacity: 0.16;
}
.in {
  color: var(--select);
}
.out {
  color: var(--accent);
}
</style>
