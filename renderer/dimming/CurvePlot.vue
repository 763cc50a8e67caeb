<script setup lang="ts">
import { computed } from 'vue'
import { LUX_AXIS } from '@shared/dimming/axes'
import { curveThrough } from '@shared/dimming/curve'
import { luxAlong, percentOn, type Shortfalls } from '@shared/dimming/steps'
import type { PointEditor } from '../plot/editor'
import PlotFrame from '../plot/PlotFrame.vue'
import PlotHandles from '../plot/PlotHandles.vue'
import PlotKey from '../plot/PlotKey.vue'
import { useDimmingStore } from './store'

const LINE_POINTS = 400

const { shortfalls } = defineProps<{
  editor: PointEditor
  shortfalls: Shortfalls
  nowLux: number
}>()
defineEmits<{ pick: [lux: number] }>()
const store = useDimmingStore()

const line = computed(() => {
  const percentAt = curveThrough(store.dimming.curve)
  const luxes = Array.from({ length: LINE_POINTS + 1 }, (_, at) => luxAlong(at / LINE_POINTS))
  return luxes.map((x) => ({ x, y: percentAt(x) }))
})
const steps = computed(() =>
  store.stairs.flatMap(({ fromLux, toLux, percent }) =>
    [fromLux, toLux].map((x) => ({ x, y: percent })),
  ),
)
const bands = computed(() => [
  ...shortfalls.darks.map((stretch) => ({ ...stretch, name: 'off' })),
  ...shortfalls.bottoms.map((stretch) => ({ ...stretch, name: 'bottoms out' })),
  ...shortfalls.tops.map((stretch) => ({ ...stretch, name: 'capped' })),
])
</script>

<template>
  <PlotFrame
    :x-axis="LUX_AXIS"
    :y-axis="store.axis"
    label="Brightness against room light"
    @pick="$emit('pick', $event.x)"
    @add="editor.add"
  >
    <template #legend>
      <PlotKey colour="var(--accent)">Curve</PlotKey>
      <PlotKey colour="var(--select)">Real steps</PlotKey>
    </template>
    <template #default="{ area }">
      <path class="wash" :d="area.pathUnder(line)" />
      <g
        v-for="{ fromLux, toLux, name } in bands"
        :key="fromLux"
        :transform="`translate(${area.x(fromLux)})`"
      >
        <rect class="band" :width="area.x(toLux) - area.x(fromLux)" :height="area.height" />
        <text
          :transform="`translate(${(area.x(toLux) - area.x(fromLux)) / 2 + 4} ${area.height / 2}) rotate(-90)`"
          text-anchor="middle"
          >{{ name }}</text
        >
      </g>
      <path class="curve" :d="area.path(line)" />
      <path class="steps" data-testid="stairs" :d="area.path(steps)" />
      <path
        v-for="{ lux, fromPercent, toPercent } in shortfalls.jumps"
        :key="lux"
        class="jump"
        data-testid="jump"
        :d="`M${area.x(lux)} ${area.y(Math.max(fromPercent, toPercent)) - 5}l-3.5-7h7z`"
      />
      <g :transform="`translate(${area.x(nowLux)})`">
        <line class="now" :y2="area.height" />
        <circle class="spot" r="3" :cy="area.y(percentOn(store.stairs, nowLux))" />
      </g>
    </template>
    <template #over="{ area }"><PlotHandles :area :editor /></template>
  </PlotFrame>
</template>

<style scoped>
.band {
  fill: var(--select-wash);
  opacity: 0.6;
}
.jump {
  fill: var(--error);
}
.spot {
  fill: var(--text);
}
</style>
