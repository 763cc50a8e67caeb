<script setup lang="ts">
import { isError, type TabId } from '@shared/base/problems'
import { useDesignStore } from '../state/design'
import { useWorkbenchStore } from '../state/workbench'
import { TABS } from './tabs'

const designs = useDesignStore()
const workbench = useWorkbenchStore()
const hasError = (tab: TabId): boolean =>
  designs.problems.some((problem) => problem.tab === tab && isError(problem))
</script>

<template>
  <nav class="rail" aria-label="Editors">
    <button
      v-for="id in designs.display.tabs"
      :key="id"
      :aria-current="workbench.tab === id"
      @click="workbench.tab = id"
    >
      <component :is="TABS[id].icon" aria-hidden="true" />
      {{ TABS[id].title }}
      <span v-if="hasError(id)" class="flag" title="Has an error" />
    </button>
  </nav>
</template>

<style scoped>
.rail {
  display: grid;
  align-content: start;
  gap: var(--space-1);
  padding: var(--space-2) 6px;
  border-right: 1px solid var(--line);
  background: var(--surface);
}
button {
  position: relative;
  display: grid;
  justify-items: center;
  gap: var(--space-1);
  width: 5.7em;
  padding: 10px 0 var(--space-2);
  border-radius: var(--radius);
  color: var(--text-faint);
  font-size: calc(var(--size-small) - 0.5px);
  font-weight: 500;
}
button svg {
  font-size: 17px;
}
button:hover {
  background: var(--raised);
  color: var(--text);
}
button[aria-current='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
.flag {
  position: absolute;
  top: 7px;
  right: 14px;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--error);
}
</style>
