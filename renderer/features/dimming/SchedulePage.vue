<script setup lang="ts">
import { computed } from 'vue'
import { formatTimeOfDay, MINUTES_PER_DAY, toMinute } from '@shared/base/time/time-of-day'
import { DAY_AXIS, LUX_AXIS } from '@shared/core/dimming/axes'
import { formatLux, formatPercent, toDigits } from '@shared/core/dimming/number-format'
import { scheduleThrough } from '@shared/core/dimming/schedule'
import { MAX_LUX, MAX_SCHEDULE_POINTS } from '@shared/core/dimming/schema'
import { levelTable, lookUpLevel } from '@shared/core/dimming/table'
import { useMomentStore } from '../../state/moment'
import UiSplitPage from '../../ui/UiSplitPage.vue'
import PlotFrame from '../plot/PlotFrame.vue'
import PlotHandles from '../plot/PlotHandles.vue'
import PointList from '../plot/PointList.vue'
import { usePointEditor } from '../plot/editor'
import FineNumber from './FineNumber.vue'
import TimeInput from './TimeInput.vue'
import ViewChoice from './ViewChoice.vue'
import { useDimmingStore } from './store'

const MINUTES = Array.from({ length: MINUTES_PER_DAY }, (_, minute) => minute)

const store = useDimmingStore()
const moments = useMomentStore()
const schedule = computed(() => store.dimming.schedule!)
const luxAt = computed(() => scheduleThrough(schedule.value))
const assumed = computed(() => MINUTES.map((x) => ({ x, y: luxAt.value(x) })))
const given = computed(() => {
  const table = levelTable(store.dimming)
  return MINUTES.map((x) => ({ x, y: 100 * store.lightAt(lookUpLevel(table, x)) }))
})

const editor = usePointEditor({
  xAxis: DAY_AXIS,
  maxPoints: MAX_SCHEDULE_POINTS,
  read: () => schedule.value.map(({ time, lux }) => ({ x: toMinute(time), y: lux })),
  write: (points, gesture) =>
    store.edit(
      (draft) =>
        (draft.schedule = points.map(({ x, y }) => ({ time: formatTimeOfDay(x), lux: y }))),
      gesture,
    ),
  lineAt: (minute) => toDigits(luxAt.value(minute), 2),
  describeX: formatTimeOfDay,
  describeY: (lux) => formatLux(lux, 4),
  show: ({ x }) => (moments.minute = x),
})
</script>

<template>
  <UiSplitPage>
    <template #head
      ><div class="row"><ViewChoice /></div
    ></template>
    <div class="plots">
      <PlotFrame
        :x-axis="{ ...DAY_AXIS, title: '' }"
        :y-axis="LUX_AXIS"
        label="Room light through the day"
        @pick="moments.minute = $event.x"
        @add="editor.add"
      >
        <template #default="{ area }">
          <path class="wash" :d="area.pathUnder(assumed)" />
          <path class="curve" :d="area.path(assumed)" />
          <path class="now" :d="area.verticalLine(moments.minute)" />
        </template>
        <template #over="{ area }"><PlotHandles :area :editor /></template>
      </PlotFrame>
      <PlotFrame
        v-slot="{ area }"
        :x-axis="DAY_AXIS"
        :y-axis="store.axis"
        label="Brightness through the day"
        @pick="moments.minute = $event.x"
      >
        <path class="steps" :d="area.path(given)" />
        <path class="now" :d="area.verticalLine(moments.minute)" />
      </PlotFrame>
    </div>
    <template #aside>
      <p class="hint">With no sensor, the clock assumes this light, and the curve does the rest.</p>
      <PointList v-slot="{ point, index, type }" :editor :columns="['Time', 'Room light']">
        <TimeInput
          :model-value="point.x"
          :aria-label="`Time of point ${index + 1}`"
          @update:model-value="type({ x: $event })"
        />
        <FineNumber
          :model-value="point.y"
          :max="MAX_LUX"
          unit="lx"
          :label="`Room light of point ${index + 1}`"
          @update:model-value="type({ y: $event })"
        />
      </PointList>
      <p class="figure" data-testid="now">
        At {{ formatTimeOfDay(moments.minute) }} it assumes
        <span class="quantity">{{ formatLux(luxAt(moments.minute)) }}</span>, and gives
        <span class="quantity">{{ formatPercent(given[moments.minute]!.y) }}</span>.
      </p>
      <p class="hint">
        Click a plot to preview that time. Double-click the upper one to add a point.
      </p>
    </template>
  </UiSplitPage>
</template>

<style scoped>
.plots {
  display: grid;
  grid-template: minmax(0, 3fr) minmax(0, 2.2fr) / minmax(0, 1fr);
  gap: var(--space-3);
}
</style>
