<script setup lang="ts">
/** A few large figures side by side, each under its name. */
defineProps<{ figures: { name: string; value: string; testId?: string }[] }>()
</script>

<template>
  <dl class="well figure">
    <div v-for="{ name, value, testId } in figures" :key="name">
      <dt class="hint">{{ name }}</dt>
      <dd :data-testid="testId">{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-auto-columns: minmax(max-content, 1fr);
  grid-auto-flow: column;
  gap: var(--space-3);
  padding: var(--space-2) var(--space-4);
}
dd {
  font-size: var(--size-large);
  font-weight: 500;
}
</style>
