<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import UiButton from '../ui/UiButton.vue'
import UiSection from '../ui/UiSection.vue'
import type { PointEditor } from './editor'

/** A plot's points as rows. The slot gives each its two fields. */
defineProps<{ editor: PointEditor }>()
</script>

<template>
  <UiSection title="Points">
    <ol>
      <li
        v-for="(point, index) in editor.points"
        :key="index"
        :class="{ selected: index === editor.selected }"
        @focusin="editor.select(index)"
      >
        <slot :point :index />
        <UiButton
          variant="quiet"
          :icon="X"
          :label="`Remove point ${index + 1}`"
          :disabled="editor.points.length === 1"
          @click="editor.remove(index)"
        />
      </li>
    </ol>
    <UiButton :icon="Plus" :disabled="editor.isFull" @click="editor.add()">Add a point</UiButton>
  </UiSection>
</template>

<style scoped>
ol {
  display: grid;
  gap: var(--space-1);
}
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;
  gap: var(--space-1);
}
li :deep(.control) {
  padding: 0 var(--space-2);
}
.selected {
  --line-strong: var(--accent);
}
</style>
