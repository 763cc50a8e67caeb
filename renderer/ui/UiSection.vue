<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section class="stack">
    <header class="row">
      <h2>{{ title }}</h2>
      <span class="rule" />
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
h2 {
  color: var(--text-soft);
  font-size: 11px;
  font-weight: 600;
  letter-spacing: 0.08em;
  text-transform: uppercase;
}
.rule {
  flex: 1;
  border-top: 1px solid var(--line);
}
</style>
