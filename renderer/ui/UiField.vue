<script setup lang="ts">
defineProps<{
  label: string
  hint?: string
  /** The name by which a problem's `field` refers to this control. */
  field?: string
  /** For a control that has its own accessible name, such as UiSegmented. No `label` wraps it. */
  group?: boolean
}>()
</script>

<template>
  <div class="field" :data-field="field">
    <component :is="group ? 'div' : 'label'" class="field">
      <span class="name">{{ label }}</span>
      <slot />
    </component>
    <span v-if="hint" class="hint">{{ hint }}</span>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-1);
  min-width: 0;
}
.name {
  color: var(--text-soft);
  font-size: var(--size-small);
}
</style>
