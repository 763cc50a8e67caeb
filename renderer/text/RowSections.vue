<script setup lang="ts">
import { Play } from '@lucide/vue'
import { boardOf } from '@shared/hardware/boards'
import { DATE_FORMATS } from '@shared/textclock/edits'
import { DATE_SECOND, MESSAGE_SECOND } from '@shared/textclock/scene'
import { MESSAGE_LENGTH, STEPS_PER_SECOND } from '@shared/textclock/schema'
import UiButton from '../ui/UiButton.vue'
import UiField from '../ui/UiField.vue'
import UiNumber from '../ui/UiNumber.vue'
import UiSection from '../ui/UiSection.vue'
import FormatField from './FormatField.vue'
import { useTextField, useTextStore } from './store'
import TextInput from './TextInput.vue'
import TurnField from './TurnField.vue'

const text = useTextStore()
const date = useTextField((clock) => clock, 'date')
const message = useTextField((clock) => clock, 'message')
const stepsPerSecond = useTextField((clock) => clock, 'stepsPerSecond')

function type(typed: string, gesture: symbol): void {
  text.edit((clock) => (clock.message!.text = typed), gesture)
}
</script>

<template>
  <UiSection title="Date">
    <template #actions>
      <UiButton
        variant="quiet"
        :icon="Play"
        :disabled="date.everyMinutes === 0"
        @click="text.showTurn(DATE_SECOND, date.everyMinutes)"
        >Preview the date</UiButton
      >
    </template>
    <FormatField part="date" :presets="DATE_FORMATS"><TurnField part="date" /></FormatField>
  </UiSection>
  <UiSection title="Message">
    <template #actions>
      <UiButton
        variant="quiet"
        :icon="Play"
        :disabled="message.everyMinutes === 0 || message.text === ''"
        @click="text.showTurn(MESSAGE_SECOND, message.everyMinutes)"
        >Preview the message</UiButton
      >
    </template>
    <TextInput
      :text="message.text"
      :maxlength="MESSAGE_LENGTH"
      aria-label="Message"
      placeholder="No message"
      @change="type"
    />
    <div class="thirds">
      <TurnField part="message" />
      <UiField label="Scroll speed">
        <UiNumber v-model="stepsPerSecond" v-bind="STEPS_PER_SECOND" unit="steps/s" />
      </UiField>
    </div>
    <p class="hint">
      The date's turn begins {{ DATE_SECOND }} s into the minute, and the message's at
      {{ MESSAGE_SECOND }} s. What does not fit scrolls.
      <template v-if="boardOf(text.design).hasUart">
        <code>SET MESSAGE=…</code> on the serial port replaces the message.
      </template>
    </p>
  </UiSection>
</template>

<style scoped>
.thirds {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-3);
}
code {
  font-family: var(--font-code);
}
</style>
