<script setup lang="ts">
import { computed } from 'vue'
import { messageLine } from '@shared/clocks/text/line'
import { MESSAGE_SECOND } from '@shared/clocks/text/scene'
import { MAX_MESSAGE_LENGTH } from '@shared/clocks/text/schema'
import { boardOf } from '@shared/core/hardware/boards'
import UiSection from '../../ui/UiSection.vue'
import TextInput from './TextInput.vue'
import TurnSection from './TurnSection.vue'
import { useTextStore } from './store'

const text = useTextStore()
const cells = computed(() => messageLine(text.panel, text.clock))

function type(typed: string, gesture: symbol): void {
  text.edit((clock) => (clock.message!.text = typed), gesture)
}
</script>

<template>
  <div class="sections">
    <UiSection title="Message">
      <TextInput
        :text="text.clock.message!.text"
        :maxlength="MAX_MESSAGE_LENGTH"
        aria-label="Message"
        :placeholder="`A greeting, of up to ${MAX_MESSAGE_LENGTH} characters`"
        @change="type"
      />
      <p v-if="boardOf(text.design).hasUart" class="hint">
        <code>SET MESSAGE=…</code> on the serial port replaces it, with no need to flash.
      </p>
    </UiSection>
    <TurnSection part="message" :second="MESSAGE_SECOND" :cells />
  </div>
</template>
