<script setup lang="ts" generic="Value">
import { useId } from 'vue'
import type { Choice } from './choice'

defineProps<{ choices: readonly Choice<Value>[]; label: string }>()
const model = defineModel<Value>({ required: true })
const name = useId()
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="choice in choices" :key="choice.label">
      <input
        v-model="model"
        class="cover"
        type="radio"
        :name
        :value="choice.value"
        :disabled="choice.disabled"
      />
      <component :is="choice.icon" v-if="choice.icon" aria-hidden="true" />
      {{ choice.label }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  height: var(--control-height);
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--well);
}
label {
  position: relative;
  display: flex;
  flex: 1 1 auto;
  align-items: center;
  justify-content: center;
  gap: 6px;
  padding: 0 10px;
  border-radius: var(--radius-small);
  color: var(--text-faint);
  font-weight: 500;
  white-space: nowrap;
}
label:hover {
  color: var(--text);
}
label:has(:checked) {
  background: var(--hover);
  color: var(--text);
}
label:has(:disabled) {
  opacity: 0.4;
}
</style>
