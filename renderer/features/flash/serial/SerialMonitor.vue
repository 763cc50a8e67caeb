<script setup lang="ts">
import { Eraser, Plug, SendHorizontal, Unplug } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { boardOf } from '@shared/core/hardware/boards'
import { useDesignStore } from '../../../state/design'
import { useMessageStore } from '../../../state/messages'
import UiButton from '../../../ui/UiButton.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import FailureNote from '../../messages/FailureNote.vue'
import { useSerialStore } from './store'

const BAUDS = [1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200].map((value) => ({
  value,
  label: `${value} baud`,
}))

const designs = useDesignStore()
const serial = useSerialStore()
const { fail } = useMessageStore()
const { isBusy: isConnected, failure, cancel } = serial.listening
const screen = useTemplateRef('screen')
const line = ref('')
let lastLine = ''

const canSend = computed(() => isConnected.value && !serial.isPaused)
const placeholder = computed(() => {
  if (!isConnected.value) return 'Connect first. That restarts most boards.'
  return serial.isPaused
    ? 'Paused while the port is in use'
    : 'WHO, GET UTC, GET LIGHT, SET TIME=13:25'
})
const emptyText = computed(() =>
  boardOf(designs.design).hasUart
    ? 'What the clock sends appears here.'
    : `The ${boardOf(designs.design).title} has no serial port, so this clock sends nothing.`,
)

function send(): void {
  serial.send((lastLine = line.value)).catch(fail)
  line.value = ''
}

const recall = (): void => void (line.value = lastLine)

// Scrolls to new text, unless the builder has scrolled away from the end.
watch(
  () => serial.text,
  async () => {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = screen.value ?? {}
    await nextTick()
    if (scrollHeight - scrollTop - clientHeight < 30)
      screen.value?.scrollTo(0, screen.value.scrollHeight)
  },
  { immediate: true },
)
</script>

<template>
  <UiSection class="monitor" title="Serial monitor">
    <template #actions>
      <UiButton variant="quiet" :icon="Eraser" label="Clear" @click="serial.text = ''" />
      <UiSelect v-model="serial.baud" :choices="BAUDS" label="Rate" />
      <UiButton v-if="isConnected" :icon="Unplug" @click="cancel">Disconnect</UiButton>
      <UiButton v-else :icon="Plug" @click="serial.connect">Connect</UiButton>
    </template>
    <pre
      ref="screen"
      class="well"
      role="log"
      aria-label="Serial monitor"
      tabindex="0"
      :data-empty="emptyText"
      >{{ serial.text }}</pre>
    <FailureNote v-if="failure && failure.code !== 'cancelled'" role="alert" :failure />
    <form class="row" @submit.prevent="send">
      <input
        v-model="line"
        class="control spacer"
        aria-label="Line to send"
        maxlength="4000"
        spellcheck="false"
        :placeholder
        :disabled="!canSend"
        @keydown.up.prevent="recall"
      />
      <UiButton type="submit" :icon="SendHorizontal" :disabled="!canSend">Send</UiButton>
    </form>
  </UiSection>
</template>

<style scoped>
.monitor {
  grid-template-rows: auto minmax(0, 1fr);
  align-content: stretch;
  height: 100%;
}
pre {
  padding: var(--space-2) var(--space-3);
  overflow: auto;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
pre:empty::before {
  display: grid;
  place-content: center;
  height: 100%;
  color: var(--text-faint);
  font-family: var(--font);
  content: attr(data-empty);
}
</style>
