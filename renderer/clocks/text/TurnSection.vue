<script setup lang="ts">
import { Play } from '@lucide/vue'
import { computed } from 'vue'
import type { TextCell } from '@shared/clocks/text/line'
import { interludeSteps } from '@shared/clocks/text/scene'
import { STEPS_PER_SECOND, INTERVAL_MINUTES } from '@shared/clocks/text/schema'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import LitLine from './LitLine.vue'
import { useTextField, useTextStore } from './store'

const LABELS: Record<number, string> = { 0: 'Never', 1: 'Every minute', 60: 'Every hour' }
const CHOICES = INTERVAL_MINUTES.map((value) => ({
  value,
  label: LABELS[value] ?? `Every ${value} minutes`,
}))

/** Sets how often the date or the message replaces the time, and previews it. */
const { part, second, cells } = defineProps<{
  part: 'date' | 'message'
  second: number
  cells: TextCell[]
}>()
const text = useTextStore()
const everyMinutes = useTextField((clock) => clock[part], 'everyMinutes')
const stepsPerSecond = useTextField((clock) => clock, 'stepsPerSecond')

const hasTurn = computed(() => everyMinutes.value > 0 && cells.length > 0)
const summary = computed(() => {
  if (cells.length === 0) return `There is no ${part} to show.`
  if (!hasTurn.value) return `The clock does not show the ${part} by itself.`
  const steps = interludeSteps(text.panel, cells.length, stepsPerSecond.value)
  const does = cells.length > text.panel.characters ? 'scrolls by in' : 'stands for'
  const seconds = Math.ceil(steps / stepsPerSecond.value)
  return `From second ${second} of the minute, it ${does} ${seconds} s.`
})
</script>

<template>
  <UiSection title="On the display">
    <LitLine class="well" :cells />
    <div class="turn">
      <UiField :label="`Show the ${part}`">
        <UiSelect v-model="everyMinutes" :choices="CHOICES" />
      </UiField>
      <UiField label="Scroll speed">
        <UiNumber v-model="stepsPerSecond" v-bind="STEPS_PER_SECOND" unit="steps/s" />
      </UiField>
      <UiButton :icon="Play" :disabled="!hasTurn" @click="text.showTurn(second, everyMinutes)">
        Preview the {{ part }}
      </UiButton>
    </div>
    <p class="hint" role="status">{{ summary }}</p>
  </UiSection>
</template>

<style scoped>
.turn {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: end;
  gap: var(--space-2);
}
.well {
  flex-wrap: wrap;
  row-gap: var(--space-3);
  padding: var(--space-3) var(--space-4);
}
</style>
