<script setup lang="ts">
/** A drawing in millimetres, as large as its box allows. */
defineProps<{ widthMm: number; heightMm: number; label: string }>()
</script>

<template>
  <div class="well sheet">
    <svg :viewBox="`0 0 ${widthMm} ${heightMm}`" role="img" :aria-label="label"><slot /></svg>
  </div>
</template>

<style scoped>
.sheet {
  position: relative;
}
svg {
  position: absolute;
  inset: var(--space-4);
  width: calc(100% - 2 * var(--space-4));
  height: calc(100% - 2 * var(--space-4));
  overflow: visible;
}
svg :deep(*) {
  vector-effect: non-scaling-stroke;
}
</style>
