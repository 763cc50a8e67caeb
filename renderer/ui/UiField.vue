<script setup lang="ts">
defineProps<{
  label: string
  hint?: string
  /** What a problem's `field` calls it. */
  field?: string
  /** For a control that names itself, such as UiSegmented. */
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
