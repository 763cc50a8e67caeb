<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import type { Tally } from '@shared/core/proof/result'
import UiToneIcon from '../../ui/UiToneIcon.vue'

defineProps<{ text: string; isGood: boolean; cases: Tally['cases'] }>()
</script>

<template>
  <li v-if="cases">
    <details>
      <summary class="row">
        <UiToneIcon :tone="isGood ? 'good' : 'error'" />
        {{ text }}
        <ChevronRight class="arrow" :size="14" aria-hidden="true" />
      </summary>
      <ul>
        <li v-for="{ label, isProven } in cases" :key="label" class="row">
          <UiToneIcon :tone="isProven ? 'good' : 'error'" />
          <span class="label">{{ label }}{{ isProven ? '' : ': not proven' }}</span>
        </li>
      </ul>
    </details>
  </li>
  <li v-else class="row">
    <UiToneIcon :tone="isGood ? 'good' : 'error'" />
    {{ text }}
  </li>
</template>

<style scoped>
summary {
  cursor: pointer;
}
.arrow {
  color: var(--text-soft);
}
[open] .arrow {
  rotate: 90deg;
}
ul {
  display: grid;
  gap: var(--space-1);
  margin: var(--space-2) 0 0 var(--space-5);
  color: var(--text-soft);
}
.label::first-letter {
  text-transform: uppercase;
}
</style>
