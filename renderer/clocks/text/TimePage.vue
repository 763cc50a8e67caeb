<script setup lang="ts">
import { isSingleCharacter } from '@shared/clocks/text/scene'
import UiSection from '../../ui/UiSection.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import DisplayFields from './DisplayFields.vue'
import FormatField from './FormatField.vue'
import { useTextField, useTextStore } from './store'

const text = useTextStore()
const blinks = useTextField((clock) => clock.time, 'blinks')
const repeats = useTextField((clock) => clock, 'repeats')
</script>

<template>
  <div class="sections">
    <UiSection title="Display"><DisplayFields /></UiSection>
    <UiSection title="Format">
      <FormatField part="time" :presets="text.panel.timeFormats" />
      <UiSwitch
        v-if="isSingleCharacter(text.panel)"
        v-model="repeats"
        label="Spell the time over and over"
        hint="Otherwise it is spelled at power-up and at each press of the show button, and the digit is dark in between."
      />
      <UiSwitch
        v-else
        v-model="blinks"
        label="Blink separators"
        hint="Points, colons and dashes go dark in every odd second."
      />
    </UiSection>
  </div>
</template>
