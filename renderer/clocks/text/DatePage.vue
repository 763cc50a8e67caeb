<script setup lang="ts">
import { computed } from 'vue'
import { DATE_FORMATS } from '@shared/clocks/text/edits'
import { dateLine } from '@shared/clocks/text/line'
import { DATE_SECOND } from '@shared/clocks/text/scene'
import UiSection from '../../ui/UiSection.vue'
import FormatField from './FormatField.vue'
import LanguageField from './LanguageField.vue'
import TurnSection from './TurnSection.vue'
import { useTextStore } from './store'

const text = useTextStore()
const cells = computed(() => dateLine(text.panel, text.clock, text.wall))
</script>

<template>
  <div class="sections">
    <UiSection title="Format">
      <FormatField part="date" :presets="DATE_FORMATS"><LanguageField /></FormatField>
    </UiSection>
    <TurnSection part="date" :second="DATE_SECOND" :cells />
  </div>
</template>
