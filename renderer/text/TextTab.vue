<script setup lang="ts">
import { computed } from 'vue'
import { usedNames } from '@shared/textclock/characters'
import { isSingle } from '@shared/textclock/scene'
import { useDesignStore } from '../design/store'
import UiPages from '../ui/UiPages.vue'
import UiSection from '../ui/UiSection.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import ProblemList from '../workbench/ProblemList.vue'
import { useSoughtProblem } from '../workbench/sought'
import DisplayFields from './DisplayFields.vue'
import FormatField from './FormatField.vue'
import NameFields from './NameFields.vue'
import RowSections from './RowSections.vue'
import { useTextField, useTextStore } from './store'

const PAGES = [{ value: 'formats', label: 'Display and formats' }]

const designs = useDesignStore()
const text = useTextStore()
const blinks = useTextField((clock) => clock.time, 'blinks')
const repeats = useTextField((clock) => clock, 'repeats')
const problems = computed(() =>
  designs.problems.filter(({ tab, code }) => tab === 'text' || code === 'font-missing'),
)

useSoughtProblem('text')
</script>

<template>
  <UiPages model-value="formats" :pages="PAGES" label="Text pages">
    <div class="tab">
      <div class="stack page">
        <UiSection title="Display"><DisplayFields /></UiSection>
        <UiSection title="Time">
          <FormatField part="time" :presets="text.panel.timeFormats">
            <UiSwitch
              v-if="!isSingle(text.panel)"
              v-model="blinks"
              class="beside"
              label="Blink separators"
            />
          </FormatField>
          <UiSwitch
            v-if="isSingle(text.panel)"
            v-model="repeats"
            label="Spell the time over and over"
            hint="Otherwise it is spelled at power-up and at each press of the show button, and the digit is dark in between."
          />
        </UiSection>
        <RowSections v-if="!isSingle(text.panel)" />
        <UiSection v-if="!isSingle(text.panel) || usedNames(text.clock).length > 0" title="Names"
          ><NameFields
        /></UiSection>
      </div>
      <ProblemList v-if="problems.length > 0" :problems class="problems" /></div
  ></UiPages>
</template>

<style scoped>
.tab {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}
.page {
  position: relative;
  gap: 20px;
  align-content: start;
  padding: var(--space-4) 20px;
  overflow-y: auto;
}
.beside {
  margin-bottom: 6px;
}
.problems {
  max-height: 140px;
  padding: var(--space-1) var(--space-3);
  border-top: 1px solid var(--line);
  overflow-y: auto;
}
</style>
