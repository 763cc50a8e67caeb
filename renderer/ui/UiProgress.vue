<script setup lang="ts">
defineProps<{
  label: string
  /** From 0 to 1. Without it, the bar is indeterminate. */
  fraction?: number
}>()
</script>

<template>
  <div
    class="progress"
    role="progressbar"
    :aria-label="label"
    :aria-valuenow="fraction === undefined ? undefined : Math.round(fraction * 100)"
  >
    <div v-if="fraction === undefined" class="fill endless" />
    <div v-else class="fill" :style="{ width: `${fraction * 100}%` }" />
  </div>
</template>

<style scoped>
.progress {
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line-strong);
}
.fill {
  height: 100%;
  border-radius: inherit;
  background: var(--accent);
}
.endless {
  width: 30%;
  animation: sweep 1.4s steps(28) infinite;
}
@keyframes sweep {
  from {
    translate: -100%;
  }
  to {
    translate: 340%;
  }
}
@media (prefers-reduced-motion: reduce) {
  .endless {
    animation: none;
  }
}
</style>
