<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue'
import type { Dimming } from '@shared/core/dimming/schema'
import UiPages from '../../ui/UiPages.vue'
import UiSegmented from '../../ui/UiSegmented.vue'
import type { EditorPage } from '../../ui/choice'
import CurvePage from './CurvePage.vue'
import { useDimmingField, useDimmingStore } from './store'

const CURVE: EditorPage = { value: 'curve', label: 'Curve', editor: CurvePage }
/** Schedule and Sensor share the value `source`, so that switching between them keeps the page open. */
const PAGES: Record<Dimming['source'], EditorPage[]> = {
  schedule: [
    CURVE,
    {
      value: 'source',
      label: 'Schedule',
      editor: defineAsyncComponent(() => import('./SchedulePage.vue')),
    },
  ],
  sensor: [
    CURVE,
    {
      value: 'source',
      label: 'Sensor',
      editor: defineAsyncComponent(() => import('./SensorPage.vue')),
    },
    {
      value: 'response',
      label: 'Response',
      editor: defineAsyncComponent(() => import('./ResponsePage.vue')),
    },
  ],
}
const SOURCES = [
  { value: 'schedule', label: 'Time of day' },
  { value: 'sensor', label: 'Light sensor' },
] as const

const store = useDimmingStore()
const source = useDimmingField((dimming) => dimming, 'source')
const page = ref(CURVE.value)
</script>

<template>
  <UiPages v-model="page" :pages="PAGES[source]" label="Dimming pages">
    <template v-if="store.dimming.schedule" #actions>
      <span class="hint by">Dim by</span>
      <UiSegmented v-model="source" :choices="SOURCES" label="Dim by" />
    </template>
  </UiPages>
</template>

<style scoped>
.by {
  margin-right: var(--space-1);
}
</style>
