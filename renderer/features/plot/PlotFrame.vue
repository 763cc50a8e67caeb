<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import type { Axis } from '@shared/core/dimming/axes'
import type { PlotPoint } from '@shared/core/dimming/points'
import { PlotArea } from './area'

/** Axes and a grid that fill their container. The default slot is SVG, and `over` is HTML. */
const { xAxis, yAxis } = defineProps<{ xAxis: Axis; yAxis: Axis; label: string }>()
const emit = defineEmits<{ pick: [point: PlotPoint]; add: [point: PlotPoint] }>()

const box = useTemplateRef('box')
const { width, height } = useElementSize(box)
const area = computed(() => new PlotArea(xAxis, yAxis, width.value, height.value))
const labelLength = computed(() => Math.max(...yAxis.ticks.map(({ label }) => label.length)))

function pointOf({ clientX, clientY }: MouseEvent): PlotPoint {
  const { left, top } = box.value!.getBoundingClientRect()
  return area.value.pointAt(clientX - left, clientY - top)
}
</script>

<template>
  <figure class="plot" :aria-label="label">
    <figcaption class="row hint">
      {{ yAxis.title }}<span class="spacer" /><slot name="legend" />
    </figcaption>
    <div ref="box" class="box" :style="{ '--label-length': labelLength }">
      <svg
        v-if="width > 0"
        aria-hidden="true"
        @click="emit('pick', pointOf($event))"
        @dblclick="emit('add', pointOf($event))"
      >
        <g
          v-for="tick in xAxis.ticks"
          :key="tick.value"
          :transform="`translate(${area.x(tick.value)} ${height})`"
        >
          <line class="grid" :y2="-height" />
          <text y="18" text-anchor="middle">{{ tick.label }}</text>
          <text v-if="tick.note" y="31" text-anchor="middle">{{ tick.note }}</text>
        </g>
        <g
          v-for="tick in yAxis.ticks"
          :key="tick.value"
          :transform="`translate(0 ${area.y(tick.value)})`"
        >
          <line class="grid" :x2="width" />
          <text x="-7" y="4" text-anchor="end">{{ tick.label }}</text>
        </g>
        <slot :area />
      </svg>
      <slot v-if="width > 0" name="over" :area />
    </div>
    <span class="hint across">{{ xAxis.title }}</span>
  </figure>
</template>

<style scoped>
.plot {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  min-height: 0;
  user-select: none;
}
figcaption {
  gap: var(--space-3);
  white-space: nowrap;
}
.box {
  position: relative;
  margin: var(--space-3) 20px 22px max(42px, var(--label-length) * 0.54em);
  background: var(--well);
}
.box:has(text + text) {
  margin-bottom: 36px;
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: visible;
  fill: none;
  stroke-linejoin: round;
}
.grid {
  stroke: var(--line);
  shape-rendering: crispEdges;
}
svg :deep(text) {
  fill: var(--text-faint);
  font-size: calc(var(--size-small) - 1px);
  font-variant-numeric: tabular-nums;
}
/* Styles that the plots in the slot share. */
svg :deep(.curve) {
  stroke: var(--accent);
  stroke-width: 2.5;
}
svg :deep(.wash) {
  fill: var(--accent-wash);
  opacity: 0.6;
}
svg :deep(.steps) {
  stroke: var(--select);
  stroke-width: 1.25;
}
svg :deep(.now) {
  stroke: var(--text-faint);
  stroke-dasharray: 2 4;
}
svg :deep(.spot) {
  fill: var(--text);
}
.across {
  padding-left: 22px;
  text-align: center;
}
</style>
