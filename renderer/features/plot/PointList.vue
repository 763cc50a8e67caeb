<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { nextTick, useTemplateRef } from 'vue'
import type { PlotPoint } from '@shared/core/dimming/points'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import type { PointEditor } from './editor'

/** A plot's points as rows. The slot gives each its two fields. */
const { editor } = defineProps<{ editor: PointEditor; columns: [string, string] }>()
const list = useTemplateRef('list')

const controlsOf = (row: number): HTMLElement[] => [
  ...(list.value?.children[row]?.querySelectorAll<HTMLElement>('input, button') ?? []),
]

/** A typed point can move to another row. The focus goes with it, once Tab has had its effect. */
function type(row: number, to: PlotPoint): void {
  editor.type(row, to)
  const movedTo = editor.selected ?? row
  setTimeout(() => {
    const column = controlsOf(row).findIndex((control) => control === document.activeElement)
    const control = movedTo === row ? undefined : controlsOf(movedTo)[column]
    control?.focus()
    if (control instanceof HTMLInputElement) control.select()
  })
}

async function focusRow(row: number, column: number): Promise<void> {
  await nextTick()
  controlsOf(Math.min(row, editor.points.length - 1))[column]?.focus()
}

function add(): void {
  editor.add()
  void focusRow(editor.selected ?? 0, 0)
}

function remove(row: number): void {
  editor.remove(row)
  void focusRow(row, 0)
}
</script>

<template>
  <UiSection title="Points">
    <div class="columns hint" aria-hidden="true">
      <span v-for="name in columns" :key="name">{{ name }}</span>
    </div>
    <ol ref="list">
      <li
        v-for="(point, index) in editor.points"
        :key="index"
        :class="{ selected: index === editor.selected }"
        @focusin="editor.select(index)"
      >
        <slot :point :index :type="(to: Partial<PlotPoint>) => type(index, { ...point, ...to })" />
        <UiButton
          variant="quiet"
          :icon="X"
          :label="`Remove point ${index + 1}`"
          :disabled="editor.points.length === 1"
          @click="remove(index)"
        />
      </li>
    </ol>
    <UiButton :icon="Plus" :disabled="editor.isFull" @click="add">Add a point</UiButton>
  </UiSection>
</template>

<style scoped>
ol {
  display: grid;
  gap: var(--space-1);
}
.columns {
  margin: calc(-1 * var(--space-1)) 0 calc(-1 * var(--space-2));
}
.columns,
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) var(--control-height);
  gap: var(--space-1);
}
li :deep(.control) {
  padding: 0 var(--space-2);
}
.selected {
  --line-strong: var(--accent);
}
</style>
