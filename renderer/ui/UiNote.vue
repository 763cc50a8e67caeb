<script setup lang="ts">
import type { Tone } from './tone'
import UiToneIcon from './UiToneIcon.vue'

defineProps<{ tone: Tone; message: string; fix?: string }>()
</script>

<template>
  <div class="note" :class="tone">
    <UiToneIcon :tone :label="tone" />
    <div class="text">
      <p>{{ message }}</p>
      <p v-if="fix" class="fix">{{ fix }}</p>
      <slot name="action" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.note {
  display: flex;
  align-items: start;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-small);
  background: var(--raised);
}
.note > svg {
  margin-top: 2px;
}
.text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
  text-wrap: pretty;
}
.text > :slotted(button) {
  margin-top: var(--space-2);
}
.fix {
  color: var(--text-soft);
  font-size: var(--size-small);
}
.error {
  background: var(--error-wash);
}
.warning {
  background: var(--warning-wash);
}
.good {
  background: var(--good-wash);
}
</style>
