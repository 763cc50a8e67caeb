<script setup lang="ts">
import { computed } from 'vue'
import { boardOf } from '@shared/core/hardware/boards'
import { useDesignStore } from '../../state/design'
import { useMessageStore } from '../../state/messages'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiProgress from '../../ui/UiProgress.vue'
import FailureNote from '../messages/FailureNote.vue'
import { useBuildStore } from './build-store'

const emit = defineEmits<{ close: [] }>()
const designs = useDesignStore()
const messages = useMessageStore()
const builds = useBuildStore()
const failure = computed(() => builds.last?.failure)
const log = computed(() => builds.last?.firmware?.log ?? failure.value?.detail)
const memories = computed(() => {
  if (!builds.last?.firmware) return []
  const { flashBytes, flashLimitBytes, ramBytes, stackBytes, ramLimitBytes } = builds.last.firmware
  return [
    { name: 'Flash', bytes: flashBytes, limitBytes: flashLimitBytes },
    {
      name: 'RAM',
      bytes: ramBytes + stackBytes,
      limitBytes: ramLimitBytes,
      detail: `${ramBytes} for variables, and at most ${stackBytes} for the stack`,
    },
  ]
})
</script>

<template>
  <UiDialog
    :title="`Firmware for the ${boardOf(designs.design).title}`"
    :width-px="540"
    @close="emit('close')"
  >
    <UiProgress v-if="!builds.last" label="Building" />
    <FailureNote v-if="failure" :failure />
    <div v-for="{ name, bytes, limitBytes, detail } in memories" :key="name" class="memory">
      <p class="row">
        {{ name }}
        <span class="hint spacer">{{ detail }}</span>
        <span class="figure">{{ bytes }} of {{ limitBytes }} bytes</span>
      </p>
      <UiProgress :label="`${name} used`" :fraction="bytes / limitBytes" />
    </div>
    <details v-if="log">
      <summary class="hint">The compiler’s command and output</summary>
      <pre>{{ log }}</pre>
    </details>
    <template #actions>
      <UiButton @click="messages.help = 'compiler'">Compiler…</UiButton>
      <UiButton v-if="failure" @click="builds.rebuild">Build again</UiButton>
      <UiButton variant="primary" @click="emit('close')">Done</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.memory {
  display: grid;
  gap: var(--space-2);
  padding-bottom: var(--space-2);
}
pre {
  margin: var(--space-2) 0 0;
  color: var(--text-soft);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
</style>
