<script setup lang="ts" generic="Value">
import { ChevronDown } from '@lucide/vue'
import type { Choice } from './choice'

defineProps<{
  choices: readonly Choice<Value>[]
  /** The accessible name, where no UiField gives one. */
  label?: string
  disabled?: boolean
}>()
const model = defineModel<Value>({ required: true })
</script>

<template>
  <span class="select">
    <select v-model="model" class="control" :aria-label="label" :disabled>
      <option
        v-for="choice in choices"
        :key="choice.label"
        :value="choice.value"
        :disabled="choice.disabled"
      >
        {{ choice.label }}
      </option>
    </select>
    <ChevronDown aria-hidden="true" />
  </span>
</template>

<style scoped>
.select {
  position: relative;
  display: inline-grid;
  align-items: center;
  min-width: 0;
}
select {
  width: 100%;
  padding-right: 28px;
  background: var(--raised);
  text-overflow: ellipsis;
  appearance: none;
  cursor: pointer;
}
select:disabled {
  opacity: 0.4;
}
svg {
  position: absolute;
  right: var(--space-2);
  color: var(--text-faint);
  pointer-events: none;
}
</style>
