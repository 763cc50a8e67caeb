<script setup lang="ts">
import type { Component } from 'vue'
import { TONE_ICONS, type Tone } from './tone'

/** One item of the status bar. */
defineProps<{ tone?: Tone; icon?: Component; button?: boolean }>()
</script>

<template>
  <component :is="button ? 'button' : 'span'" class="status figure" :class="tone">
    <component :is="icon ?? TONE_ICONS[tone!]" v-if="icon || tone" aria-hidden="true" />
    <slot />
  </component>
</template>

<style scoped>
.status {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  height: 24px;
  padding: 0 var(--space-2);
  border-radius: var(--radius-small);
  color: var(--text-faint);
  font-size: var(--size-small);
  white-space: nowrap;
}
.status :slotted([role='progressbar']) {
  width: 80px;
}
button.status:hover {
  background: var(--hover);
  color: var(--text);
}
.error {
  color: var(--error);
}
.warning > svg {
  color: var(--warning);
}
.good > svg {
  color: var(--good);
}
</style>
