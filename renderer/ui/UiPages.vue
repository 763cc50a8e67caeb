<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import type { EditorPage } from './choice'

/** A row of page tabs, and the chosen page beneath it. If none matches, the first is open. */
const { pages } = defineProps<{ pages: readonly EditorPage<Value>[]; label: string }>()
const chosen = defineModel<Value>({ required: true })
const open = computed(() => pages.find(({ value }) => value === chosen.value) ?? pages[0]!)
</script>

<template>
  <TabsRoot :model-value="open.value" class="pages" @update:model-value="chosen = $event">
    <div class="row head">
      <TabsList class="list" :aria-label="label">
        <TabsTrigger v-for="page in pages" :key="page.value" class="trigger" :value="page.value">{{
          page.label
        }}</TabsTrigger>
      </TabsList>
      <span class="spacer" />
      <slot name="actions" />
    </div>
    <TabsContent :key="open.value" class="body" :value="open.value"
      ><slot><component :is="open.editor" /></slot
    ></TabsContent>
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
.trigger {
  position: relative;
  padding: 0 var(--space-3);
  color: var(--text-faint);
  font-weight: 500;
  white-space: nowrap;
  outline-offset: -6px;
  border-radius: var(--radius);
}
.trigger:hover,
.trigger[data-state='active'] {
  color: var(--text);
}
.trigger[data-state='active']::after {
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
