<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import type { Choice } from './choice'

/** The frame of a tab's editor: a row of pages, and the open one beneath it. */
defineProps<{ pages: readonly Choice<Value>[]; label: string }>()
const model = defineModel<Value>({ required: true })
</script>

<template>
  <TabsRoot v-model="model" class="pages">
    <div class="row head">
      <TabsList class="list" :aria-label="label">
        <TabsTrigger v-for="page in pages" :key="page.value" class="page" :value="page.value">{{
          page.label
        }}</TabsTrigger>
      </TabsList>
      <span class="spacer" />
      <slot name="actions" />
    </div>
    <TabsContent :key="model" class="body" :value="model"><slot /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.pages {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}
.head {
  gap: var(--space-1);
  height: 44px;
  padding: 0 var(--space-3) 0 var(--space-2);
  border-bottom: 1px solid var(--line);
}
.list {
  display: flex;
  height: 100%;
}
.page {
  position: relative;
  padding: 0 var(--space-3);
  color: var(--text-faint);
  font-weight: 500;
  white-space: nowrap;
  outline-offset: -6px;
  border-radius: var(--radius);
}
.page:hover,
.page[data-state='active'] {
  color: var(--text);
}
.page[data-state='active']::after {
  position: absolute;
  inset: auto var(--space-3) -1px;
  height: 2px;
  background: var(--accent);
  content: '';
}
.body {
  position: relative;
  padding: var(--space-4) 20px;
  overflow: auto;
  outline-offset: -2px;
}
</style>
