<script setup lang="ts">
import { computed, ref } from 'vue'
import { linearAxis } from '@shared/core/dimming/axes'
import {
  simulateResponse,
  SCENARIOS,
  type LightScenario,
  type ScenarioId,
} from '@shared/core/dimming/response'
import UiField from '../../ui/UiField.vue'
import UiNote from '../../ui/UiNote.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSplitPage from '../../ui/UiSplitPage.vue'
import PlotFrame from '../plot/PlotFrame.vue'
import PlotKey from '../plot/PlotKey.vue'
import ViewChoice from './ViewChoice.vue'
import { useDimmingField, useDimmingStore } from './store'

const SCENARIO_CHOICES = Object.entries(SCENARIOS).map(([id, { title }]) => ({
  value: id as ScenarioId,
  label: title,
}))
const SECONDS = { min: 0, max: 120, step: 0.5, decimals: 2, unit: 's' }

const store = useDimmingStore()
const brighterSeconds = useDimmingField(({ smoothing }) => smoothing, 'brighterSeconds')
const darkerSeconds = useDimmingField(({ smoothing }) => smoothing, 'darkerSeconds')
const guardCounts = useDimmingField(({ smoothing }) => smoothing, 'guardCounts')

const scenarioId = ref<ScenarioId>('lamp')
const scenario = computed((): LightScenario => SCENARIOS[scenarioId.value])
const samples = computed(() => simulateResponse(store.dimming, store.lightAt, scenario.value))
const timeAxis = computed(() =>
  linearAxis('Time, s', scenario.value.seconds(store.dimming.smoothing)),
)
const trace = (key: 'instant' | 'percent') =>
  samples.value.map((sample) => ({ x: sample.seconds, y: sample[key] }))
</script>

<template>
  <UiSplitPage>
    <template #head
      ><div class="row"><ViewChoice /></div
    ></template>
    <PlotFrame :x-axis="timeAxis" :y-axis="store.axis" :label="scenario.summary">
      <template #legend>
        <PlotKey colour="var(--accent)">Unsmoothed</PlotKey>
        <PlotKey colour="var(--select)">Display</PlotKey>
      </template>
      <template #default="{ area }">
        <path class="instant" :d="area.path(trace('instant'))" />
        <path class="shown" :d="area.path(trace('percent'))" />
      </template>
    </PlotFrame>
    <template #tools>
      <UiNote
        class="spacer"
        data-testid="response"
        tone="info"
        :message="scenario.verdict(samples, store.dimming.smoothing)"
      />
    </template>
    <template #aside>
      <UiField label="What happens" :hint="scenario.summary">
        <UiSelect v-model="scenarioId" :choices="SCENARIO_CHOICES" />
      </UiField>
      <UiSection title="Smoothing">
        <UiField label="Getting brighter" hint="A longer time ignores headlights.">
          <UiNumber v-model="brighterSeconds" v-bind="SECONDS" />
        </UiField>
        <UiField label="Getting darker" hint="Each is the time for 63 % of a change.">
          <UiNumber v-model="darkerSeconds" v-bind="SECONDS" />
        </UiField>
        <UiField
          label="Guard band"
          hint="A reversal this small must last 3 s, so that noise cannot make it hunt."
        >
          <UiNumber v-model="guardCounts" :min="0" :max="32" unit="ADC counts" />
        </UiField>
      </UiSection>
    </template>
  </UiSplitPage>
</template>

<style scoped>
.instant {
  stroke: var(--accent);
}
.shown {
  stroke: var(--select);
  stroke-width: 2.5;
}
</style>
