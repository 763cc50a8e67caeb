<script setup lang="ts">
import UiSegmented from '../../ui/UiSegmented.vue'
import { useDimmingStore } from './store'

const VIEWS = [
  { value: 'perceived', label: 'Perceived' },
  { value: 'duty', label: 'Duty' },
  { value: 'log', label: 'Log' },
] as const

const store = useDimmingStore()
</script>

<template>
  <UiSegmented v-model="store.view" :choices="VIEWS" label="Show brightness as" />
</template>
