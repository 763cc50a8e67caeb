<script setup lang="ts">
import { computed } from 'vue'
import { coversWholeDay, withAfternoon, withoutAfternoon } from '@shared/clocks/word/phrases/edits'
import { ROUNDING } from '@shared/clocks/word/phrases/languages/options'
import { roundedDown, roundedToNearest, roundingOf } from '@shared/clocks/word/phrases/rounding'
import UiField from '../../../ui/UiField.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSegmented from '../../../ui/UiSegmented.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import { useFaceStore } from '../store'
import { usePhraseStore } from './store'

const CHOICES = ROUNDING.choices.map(({ id, label }) => ({ value: id, label }))

const face = useFaceStore()
const phrases = usePhraseStore()
const rounding = computed(() => roundingOf(phrases.table))

function round(choice: string): void {
  const { language } = face.clock
  phrases.change(
    (choice === 'nearest' ? roundedToNearest : roundedDown)(phrases.table),
    language && { ...language, options: { ...language.options, rounding: choice } },
  )
}

const ownAfternoon = computed({
  get: () => coversWholeDay(phrases.table),
  set: (isOwn) => phrases.change((isOwn ? withAfternoon : withoutAfternoon)(phrases.table)),
})
</script>

<template>
  <UiSection title="Times">
    <UiField v-if="rounding" label="Rounding" group>
      <UiSegmented
        label="Rounding"
        :choices="CHOICES"
        :model-value="rounding as string"
        @update:model-value="round"
      />
    </UiField>
    <UiSwitch v-model="ownAfternoon" label="Separate afternoon" />
  </UiSection>
</template>
