<script setup lang="ts">
import type { Component } from 'vue'

const {
  variant = 'normal',
  type = 'button',
  pressed = undefined,
} = defineProps<{
  variant?: 'normal' | 'primary' | 'quiet' | 'danger'
  icon?: Component
  /** The name and tooltip of a button that shows only its icon. */
  label?: string
  /** Makes it a toggle. */
  pressed?: boolean
  type?: 'button' | 'submit'
}>()
</script>

<template>
  <button
    :type
    class="button"
    :class="[variant, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
    :aria-pressed="pressed"
  >
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 var(--space-3);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-small);
  background: var(--raised);
  font-weight: 500;
  white-space: nowrap;
}
.button:hover:enabled {
  background: var(--hover);
  color: var(--text);
}
.button:disabled {
  opacity: 0.4;
}
.square {
  width: var(--control-height);
  padding: 0;
}
.quiet {
  border-color: transparent;
  background: none;
  color: var(--text-soft);
}
.danger {
  color: var(--error);
}
.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.primary:hover:enabled {
  background: var(--accent-bright);
  color: var(--on-accent);
}
.button[aria-pressed='true'],
.button[aria-pressed='true']:hover:enabled {
  border-color: transparent;
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
