<script setup lang="ts">
import { ref, watch } from 'vue'

const {
  min,
  max,
  step = 1,
  decimals = 0,
} = defineProps<{
  min: number
  max: number
  /** What an arrow key adds. */
  step?: number
  decimals?: number
  unit?: string
  /** The accessible name, where no UiField gives one. */
  label?: string
}>()
const model = defineModel<number>({ required: true })

const rounded = (value: number): number => Number(value.toFixed(decimals))
const text = ref('')
const showModel = (): void => void (text.value = String(rounded(model.value)))
watch(model, showModel, { immediate: true })

/** Commits the typed number, with a point or a comma, clamped to the range. Other text is dropped. */
function commit(change = 0): void {
  const typed = Number.parseFloat(text.value.replace(',', '.')) + change
  const value = rounded(Math.min(max, Math.max(min, typed)))
  if (!Number.isNaN(value) && value !== rounded(model.value)) model.value = value
  showModel()
}
</script>

<template>
  <span class="control number">
    <input
      v-model="text"
      class="figure"
      role="spinbutton"
      inputmode="decimal"
      size="3"
      :aria-label="label"
      :aria-valuenow="model"
      :aria-valuemin="min"
      :aria-valuemax="max"
      @change="commit()"
      @keydown.up.prevent="commit(step)"
      @keydown.down.prevent="commit(-step)"
    />
    <span v-if="unit" class="hint" aria-hidden="true">{{ unit }}</span>
  </span>
</template>

<style scoped>
.number {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  white-space: nowrap;
}
.number:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
input {
  flex: 1;
  width: 100%;
  min-width: 0;
  padding: 0;
  border: 0;
  outline: 0;
  background: none;
}
</style>
