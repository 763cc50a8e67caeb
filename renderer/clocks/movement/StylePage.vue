<script setup lang="ts">
import { computed, ref } from 'vue'
import { describeLead } from '@shared/clocks/movement/lead'
import { PULSE_MS, type Movement } from '@shared/clocks/movement/schema'
import { SOLAR_DAY_MS, STYLES } from '@shared/clocks/movement/styles'
import { useField } from '../../state/design-field'
import UiNumber from '../../ui/UiNumber.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSegmented from '../../ui/UiSegmented.vue'
import LeadPlot from './LeadPlot.vue'
import StyleCards from './StyleCards.vue'

const SPANS = [
  { value: 60_000, label: 'Minute' },
  { value: 1_200_000, label: '20 min' },
  { value: SOLAR_DAY_MS, label: 'Day' },
]

const styleId = useField((design) => design.display as Movement, 'style')
const pulseMs = useField((design) => design.display as Movement, 'pulseMs')
const tickStyle = computed(() => STYLES[styleId.value])
const spanMs = ref(SOLAR_DAY_MS)
</script>

<template>
  <div class="stack styles">
    <div class="stack">
      <StyleCards v-model="styleId" />
      <p>{{ tickStyle.summary }}</p>
    </div>
    <UiSection title="Lead or lag" class="lead">
      <template #actions><UiSegmented v-model="spanMs" :choices="SPANS" label="Span" /></template>
      <LeadPlot :tick-style :span-ms />
      <p class="hint" role="status">{{ describeLead(tickStyle) }}</p>
    </UiSection>
    <label class="row" data-field="pulseMs">
      Pulse
      <UiNumber v-model="pulseMs" class="pulse" v-bind="PULSE_MS" unit="ms" label="Pulse" />
      <span class="hint"
        >Lengthen it if the hand misses ticks. A shorter one saves the battery.</span
      >
    </label>
  </div>
</template>

<style scoped>
.styles {
  grid-template-rows: auto minmax(220px, 1fr) auto;
  gap: var(--space-4);
  height: 100%;
}
.lead {
  grid-template-rows: auto minmax(0, 1fr) auto;
  gap: var(--space-2);
}
.pulse {
  width: 84px;
}
</style>
