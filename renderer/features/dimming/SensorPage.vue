<script setup lang="ts">
import { computed } from 'vue'
import { linearAxis, LUX_AXIS } from '@shared/core/dimming/axes'
import { SENSOR_TYPES } from '@shared/core/dimming/calibration'
import { formatLux } from '@shared/core/dimming/number-format'
import { MAX_COUNTS, luxToCounts } from '@shared/core/dimming/sensor'
import { useDesignStore } from '../../state/design'
import { useMomentStore } from '../../state/moment'
import UiField from '../../ui/UiField.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSplitPage from '../../ui/UiSplitPage.vue'
import PlotFrame from '../plot/PlotFrame.vue'
import PlotKey from '../plot/PlotKey.vue'
import ProblemList from '../problems/ProblemList.vue'
import SensorCalibration from './SensorCalibration.vue'
import { lineOverLux } from './line'
import { useDimmingField, useDimmingStore } from './store'

const COUNTS_AXIS = linearAxis('ADC reading', MAX_COUNTS)
const TYPES = [
  { value: undefined, label: 'Measured, or another', disabled: true },
  ...SENSOR_TYPES.map(({ title }) => ({ value: title, label: title })),
]
const LEGS = [
  { value: 'vcc', label: 'Vcc' },
  { value: 'ground', label: 'Ground' },
] as const

const designs = useDesignStore()
const moments = useMomentStore()
const store = useDimmingStore()
const ohmsAt10Lux = useDimmingField(({ sensor }) => sensor, 'ohmsAt10Lux')
const gamma = useDimmingField(({ sensor }) => sensor, 'gamma')
const dividerOhms = useDimmingField(({ sensor }) => sensor, 'dividerOhms')
const connectedTo = useDimmingField(({ sensor }) => sensor, 'connectedTo')
const problems = computed(() => designs.problems.filter(({ field }) => field === 'pins.sensor'))

const type = computed({
  get: () =>
    SENSOR_TYPES.find(
      (known) => known.ohmsAt10Lux === ohmsAt10Lux.value && known.gamma === gamma.value,
    )?.title,
  set(chosen) {
    const { ohmsAt10Lux, gamma } = SENSOR_TYPES.find(({ title }) => title === chosen)!
    store.edit(({ sensor }) => Object.assign(sensor, { ohmsAt10Lux, gamma }))
  },
})
const countsAt = (lux: number): number => luxToCounts(store.dimming.sensor, lux)
const line = computed(() => lineOverLux(countsAt))
</script>

<template>
  <UiSplitPage>
    <template #head>
      <ProblemList v-if="problems.length > 0" :problems />
      <p v-else class="figure">
        At {{ formatLux(moments.roomLux) }}, {{ designs.design.pins.sensor }} should read
        {{ countsAt(moments.roomLux) }}.
      </p>
    </template>
    <PlotFrame
      :x-axis="LUX_AXIS"
      :y-axis="COUNTS_AXIS"
      label="The ADC's reading against room light"
      @pick="moments.roomLux = $event.x"
    >
      <template v-if="store.readings" #legend>
        <PlotKey colour="var(--accent)">Expected</PlotKey>
        <PlotKey colour="var(--text)" mark="dot">Your readings</PlotKey>
      </template>
      <template #default="{ area }">
        <path class="wash" :d="area.pathUnder(line)" />
        <path class="curve" :d="area.path(line)" />
        <path class="now" :d="area.verticalLine(moments.roomLux)" />
        <circle
          v-for="({ lux, counts }, index) in store.readings"
          :key="index"
          class="spot"
          r="4"
          :cx="area.x(lux)"
          :cy="area.y(counts)"
        />
      </template>
    </PlotFrame>
    <template #tools><SensorCalibration class="spacer" /></template>
    <template #aside>
      <UiSection title="Sensor">
        <UiField label="Type"><UiSelect v-model="type" :choices="TYPES" /></UiField>
        <UiField label="Resistance at 10 lx">
          <UiNumber v-model="ohmsAt10Lux" :min="100" :max="10_000_000" :step="1000" unit="Ω" />
        </UiField>
        <UiField
          label="Gamma"
          hint="Sensors of one type differ threefold in lux, so calibrate yours."
        >
          <UiNumber v-model="gamma" :min="0.2" :max="1.5" :step="0.05" :decimals="3" />
        </UiField>
      </UiSection>
      <UiSection title="Divider">
        <UiField label="Resistor" hint="A larger one sees more in the dark.">
          <UiNumber v-model="dividerOhms" :min="100" :max="10_000_000" :step="1000" unit="Ω" />
        </UiField>
        <UiField label="The sensor's other leg" hint="The resistor goes to the other rail."
          ><UiSelect v-model="connectedTo" :choices="LEGS"
        /></UiField>
      </UiSection>
    </template>
  </UiSplitPage>
</template>
