<script setup lang="ts">
import { computed } from 'vue'
import { node } from '@shared/core/drawing/svg'
import { SHEET_WIDTH, TEXT_SIZE, type Palette } from '@shared/core/schematic/pen'
import { drawDiagram } from '@shared/tasks/wiring-sheet/diagram'
import { useDesignStore } from '../../state/design'
import { SvgTree } from '../../ui/svg-tree'

const ON_SCREEN: Palette = {
  ink: 'var(--text)',
  faint: 'var(--text-faint)',
  paper: 'var(--ground)',
  panel: 'var(--raised)',
  wire: 'var(--select)',
  supply: 'var(--accent)',
  fault: 'var(--error)',
}

const designs = useDesignStore()
const root = computed(() => {
  const { nodes, height } = drawDiagram(designs.design, designs.problems, ON_SCREEN)
  const viewBox = `-1 -1 ${SHEET_WIDTH + 2} ${height + 2}`
  return node('svg', { viewBox, 'font-size': TEXT_SIZE }, ...nodes)
})

/** A click on a wire leads to the field that chooses its pin. */
function focusPin({ target }: MouseEvent): void {
  const role = (target as Element).closest('[data-role]')?.getAttribute('data-role')
  document.querySelector<HTMLElement>(`[data-field="pins.${role}"] select`)?.focus()
}
</script>

<template>
  <SvgTree class="diagram" :root role="img" aria-label="Wiring diagram" @click="focusPin" />
</template>

<style scoped>
.diagram {
  width: 100%;
  max-width: 860px;
}
.diagram :deep([data-role]) {
  cursor: pointer;
}
</style>
