<script setup lang="ts">
import { computed } from 'vue'
import { LUX_AXIS } from '@shared/core/dimming/axes'
import { curveThrough } from '@shared/core/dimming/curve'
import { toLightness } from '@shared/core/dimming/lightness'
import { formatLux, formatPercent, toDigits } from '@shared/core/dimming/number-format'
import { presetOf, CURVE_PRESETS } from '@shared/core/dimming/presets'
import { minuteNearest, scheduleThrough } from '@shared/core/dimming/schedule'
import { MAX_CURVE_POINTS, MAX_LUX } from '@shared/core/dimming/schema'
import {
  describeDeviations,
  MIN_PLOT_LUX,
  MAX_PLOT_LUX,
  outputPercentAt,
  findDeviations,
} from '@shared/core/dimming/steps'
import { useDesignStore } from '../../state/design'
import { useMomentStore } from '../../state/moment'
import UiField from '../../ui/UiField.vue'
import UiNote from '../../ui/UiNote.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSplitPage from '../../ui/UiSplitPage.vue'
import PointList from '../plot/PointList.vue'
import { usePointEditor } from '../plot/editor'
import CurveFiles from './CurveFiles.vue'
import CurvePlot from './CurvePlot.vue'
import FineNumber from './FineNumber.vue'
import ViewChoice from './ViewChoice.vue'
import { useDimmingField, useDimmingStore } from './store'

const PRESET_CHOICES = [
  { value: undefined, label: 'Your own', disabled: true },
  ...CURVE_PRESETS.map(({ title }) => ({ value: title, label: title })),
]

const designs = useDesignStore()
const store = useDimmingStore()
const moments = useMomentStore()
const curve = useDimmingField((dimming) => dimming, 'curve')
const schedule = computed(() =>
  store.dimming.source === 'schedule' ? store.dimming.schedule : undefined,
)
const preset = computed(() => presetOf(curve.value))
const deviations = computed(() => findDeviations(store.dimming, store.lightAt))
const findings = computed(() => describeDeviations(deviations.value).join(' '))
const cause = computed(() =>
  deviations.value.aboveMax.length > 0 ? designs.display.brightnessCapHint : undefined,
)

/** The room light by which the previewed clock dims: the schedule's, or the slider's. */
const nowLux = computed(() =>
  schedule.value ? scheduleThrough(schedule.value)(moments.minute) : moments.roomLux,
)

function showLux(lux: number): void {
  moments.roomLux = Math.min(MAX_PLOT_LUX, Math.max(MIN_PLOT_LUX, lux))
  if (schedule.value) moments.minute = minuteNearest(schedule.value, lux, moments.minute)
}

const editor = usePointEditor({
  xAxis: LUX_AXIS,
  maxPoints: MAX_CURVE_POINTS,
  read: () => curve.value.map(({ lux, percent }) => ({ x: lux, y: percent })),
  write: (points, gesture) =>
    store.edit(
      (draft) => (draft.curve = points.map(({ x, y }) => ({ lux: x, percent: y }))),
      gesture,
    ),
  lineAt: (lux) => toDigits(curveThrough(curve.value)(lux), 3),
  describeX: (lux) => formatLux(lux, 4),
  describeY: (percent) => `${formatPercent(percent)} (L* ${toLightness(percent).toFixed(1)})`,
  show: ({ x }) => showLux(x),
})

function choosePreset(chosen: string | undefined): void {
  curve.value = CURVE_PRESETS.find(({ title }) => title === chosen)!.curve
}
</script>

<template>
  <UiSplitPage>
    <template #head>
      <div class="row">
        <ViewChoice />
        <span class="spacer" />
        <CurveFiles />
      </div>
    </template>
    <CurvePlot :editor :deviations :now-lux @pick="showLux" />
    <template #tools>
      <UiNote
        class="findings"
        data-testid="steps"
        :tone="findings ? 'info' : 'good'"
        :message="findings || 'The display follows the curve, with no step that shows.'"
        :fix="cause"
      />
    </template>
    <template #aside>
      <UiField label="Preset" :hint="preset?.summary">
        <UiSelect
          :model-value="preset?.title"
          :choices="PRESET_CHOICES"
          @update:model-value="choosePreset"
        />
      </UiField>
      <PointList v-slot="{ point, index, type }" :editor :columns="['Room light', 'Duty']">
        <FineNumber
          :model-value="point.x"
          :max="MAX_LUX"
          unit="lx"
          :label="`Room light of point ${index + 1}`"
          @update:model-value="type({ x: $event })"
        />
        <FineNumber
          :model-value="point.y"
          :max="100"
          unit="%"
          :label="`Duty of point ${index + 1}`"
          @update:model-value="type({ y: $event })"
        />
      </PointList>
      <p class="figure" data-testid="now">
        {{ schedule ? 'The schedule now assumes' : 'The room now has' }}
        <span class="quantity">{{ formatLux(nowLux) }}</span>, where the display gives
        <span class="quantity">{{
          formatPercent(outputPercentAt(store.outputSteps, nowLux))
        }}</span>.
      </p>
      <p class="hint">Click the plot to preview that light. Double-click to add a point.</p>
    </template>
  </UiSplitPage>
</template>

<style scoped>
/* Room for three lines, so that the plot keeps its size under a drag. */
.findings {
  flex: 1;
  align-items: center;
  min-height: calc(3lh + 2 * var(--space-2));
}
</style>
