<script setup lang="ts">
import type { Problem } from '@shared/base/problems'
import { useWorkbenchStore } from '../../state/workbench'
import UiToneIcon from '../../ui/UiToneIcon.vue'

defineProps<{ problems: Problem[] }>()
const workbench = useWorkbenchStore()
</script>

<template>
  <ul aria-label="Problems">
    <li v-for="(problem, index) in problems" :key="index">
      <button
        :aria-current="workbench.target?.message === problem.message"
        @click="workbench.goTo(problem)"
      >
        <UiToneIcon :tone="problem.severity" />
        <span
          ><span class="visually-hidden">{{ problem.severity }}: </span>{{ problem.message }}</span
        >
        <span class="hint">{{ problem.fix }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
button {
  position: relative;
  display: grid;
  grid-template-columns: auto 1fr;
  column-gap: var(--space-2);
  width: 100%;
  padding: 6px var(--space-2);
  border-radius: var(--radius-small);
  outline-offset: -2px;
  overflow-wrap: anywhere;
}
button:hover,
button[aria-current='true'] {
  background: var(--raised);
}
svg {
  grid-row: span 2;
  margin-top: 2px;
}
</style>
