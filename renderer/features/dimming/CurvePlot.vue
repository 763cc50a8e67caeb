<script setup lang="ts">
import { computed } from 'vue'
import { LUX_AXIS } from '@shared/core/dimming/axes'
import { curveThrough } from '@shared/core/dimming/curve'
import { outputPercentAt, type CurveDeviations } from '@shared/core/dimming/steps'
import PlotFrame from '../plot/PlotFrame.vue'
import PlotHandles from '../plot/PlotHandles.vue'
import PlotKey from '../plot/PlotKey.vue'
import type { PointEditor } from '../plot/editor'
import { lineOverLux } from './line'
import { useDimmingStore } from './store'

const { deviations } = defineProps<{
  editor: PointEditor
  deviations: CurveDeviations
  nowLux: number
}>()
defineEmits<{ pick: [lux: number] }>()
const store = useDimmingStore()

const line = computed(() => lineOverLux(curveThrough(store.dimming.curve)))
const steps = computed(() =>
  store.outputSteps.flatMap(({ fromLux, toLux, percent }) =>
    [fromLux, toLux].map((x) => ({ x, y: percent })),
  ),
)
/** Each band's label goes at the top or the bottom, whichever is far from the curve. */
const bands = computed(() => [
  ...deviations.off.map((stretch) => ({ ...stretch, name: 'off', isTop: true })),
  ...deviations.belowMin.map((stretch) => ({ ...stretch, name: 'bottoms out', isTop: true })),
  ...deviations.aboveMax.map((stretch) => ({ ...stretch, name: 'capped', isTop: false })),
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
      <PlotKey v-if="deviations.jumps.length > 0" colour="var(--error)" mark="triangle"
        >Jump</PlotKey
      >
    </template>
    <template #default="{ area }">
      <path class="wash" :d="area.pathUnder(line)" />
      <g
        v-for="{ fromLux, toLux, name, isTop } in bands"
        :key="fromLux"
        :transform="`translate(${area.x(fromLux)})`"
      >
        <rect class="band" :width="area.x(toLux) - area.x(fromLux)" :height="area.height" />
        <text
          :transform="`translate(${(area.x(toLux) - area.x(fromLux)) / 2 + 4} ${isTop ? 10 : area.height - 10}) rotate(-90)`"
          :text-anchor="isTop ? 'end' : 'start'"
          >{{ name }}</text
        >
      </g>
      <path class="steps" data-testid="stairs" :d="area.path(steps)" />
      <path class="curve" :d="area.path(line)" />
      <path
        v-for="{ lux, fromPercent, toPercent } in deviations.jumps"
        :key="lux"
        class="jump"
        data-testid="jump"
        :d="`M${area.x(lux)} ${Math.max(0, area.y(Math.max(fromPercent, toPercent)) - 5)}l-3.5-7h7z`"
      />
      <path class="now" :d="area.verticalLine(nowLux)" />
      <circle
        class="spot"
        r="3"
        :cx="area.x(nowLux)"
        :cy="area.y(outputPercentAt(store.outputSteps, nowLux))"
      />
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
</style>
