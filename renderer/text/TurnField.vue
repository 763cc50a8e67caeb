<script setup lang="ts">
import { TURN_MINUTES } from '@shared/textclock/schema'
import UiField from '../ui/UiField.vue'
import UiSelect from '../ui/UiSelect.vue'
import { useTextField } from './store'

const { part } = defineProps<{ part: 'date' | 'message' }>()
const everyMinutes = useTextField((clock) => clock[part], 'everyMinutes')

const LABELS: Record<number, string> = { 0: 'Never', 1: 'Every minute', 60: 'Every hour' }
const CHOICES = TURN_MINUTES.map((value) => ({
  value,
  label: LABELS[value] ?? `Every ${value} minutes`,
}))
</script>

<template>
  <UiField :label="`Show the ${part}`"
    ><UiSelect v-model="everyMinutes" :choices="CHOICES"
  /></UiField>
</template>
