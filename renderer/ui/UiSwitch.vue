<script setup lang="ts">
defineProps<{ label: string; hint?: string; disabled?: boolean }>()
const model = defineModel<boolean>({ required: true })
</script>

<template>
  <label class="switch">
    <input v-model="model" type="checkbox" role="switch" :disabled />
    <span>{{ label }}</span>
    <span v-if="hint" class="hint">{{ hint }}</span>
  </label>
</template>

<style scoped>
.switch {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  column-gap: var(--space-2);
  cursor: pointer;
}
.switch:has(:disabled) {
  opacity: 0.5;
}
.hint {
  grid-column: 2;
}
input {
  width: 30px;
  height: 18px;
  margin: 0;
  padding: 2px;
  border-radius: 9px;
  background: var(--line-strong);
  appearance: none;
  cursor: inherit;
}
input::before {
  display: block;
  width: 14px;
  height: 14px;
  border-radius: 50%;
  background: var(--text-soft);
  content: '';
  transition: translate 0.12s;
}
input:checked {
  background: var(--accent);
}
input:checked::before {
  background: var(--on-accent);
  translate: 12px;
}
</style>
