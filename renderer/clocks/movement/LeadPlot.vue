<script setup lang="ts">
import { computed } from 'vue'
import { leadAxis, leadRanges, timeTicks } from '@shared/clocks/movement/lead'
import type { TickStyle } from '@shared/clocks/movement/styles'
import { linearAxis, type Axis } from '@shared/core/dimming/axes'
import PlotFrame from '../../features/plot/PlotFrame.vue'

const COLUMNS = 600

const { tickStyle, spanMs } = defineProps<{ tickStyle: TickStyle; spanMs: number }>()

const ranges = computed(() => leadRanges(tickStyle, spanMs, COLUMNS))
const timeAxis = computed((): Axis => ({
  ...linearAxis('', spanMs),
  ticks: timeTicks(spanMs).map(({ atMs, label }) => ({ value: atMs, label })),
}))
const secondsAxis = computed((): Axis => {
  const ticks = leadAxis(ranges.value).map(({ seconds, label }) => ({ value: seconds, label }))
  const [min, max] = [ticks[0]!.value, ticks.at(-1)!.value]
  return {
    title: '',
    ticks,
    toShare: (seconds) => (seconds - min) / (max - min),
    fromShare: (share) => min + share * (max - min),
  }
})

/** The band's outline: forwards along the maximum leads, and back along the minimum. */
const band = computed(() => [
  ...ranges.value.map(({ atMs, maxSeconds }) => ({ x: atMs, y: maxSeconds })),
  ...ranges.value.map(({ atMs, minSeconds }) => ({ x: atMs, y: minSeconds })).reverse(),
])
</script>

<template>
  <PlotFrame
    v-slot="{ area }"
    :x-axis="timeAxis"
    :y-axis="secondsAxis"
    :label="`How far the ${tickStyle.title} style is ahead of an ordinary clock`"
  >
    <path class="zero" :d="`M0 ${area.y(0)}H${area.width}`" />
    <path class="band" :d="area.path(band)" />
  </PlotFrame>
</template>

<style scoped>
.zero {
  stroke: var(--text-faint);
}
.band {
  fill: var(--accent);
  fill-opacity: 0.3;
  stroke: var(--accent);
  stroke-width: 1.25;
}
</style>
