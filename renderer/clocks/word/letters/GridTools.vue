<script setup lang="ts">
import { ClipboardPaste, Download, ScanSearch } from '@lucide/vue'
import { defineAsyncComponent, ref } from 'vue'
import { useTextImport } from '../../../features/files/text-import'
import { useDesignStore } from '../../../state/design'
import { useFileStore } from '../../../state/files'
import { useMessageStore } from '../../../state/messages'
import { toFileStem } from '../../../state/paths'
import UiButton from '../../../ui/UiButton.vue'
import { useFaceStore } from '../store'

const GridDialog = defineAsyncComponent(() => import('./GridDialog.vue'))

const designs = useDesignStore()
const face = useFaceStore()
/** The text in the grid dialog. Undefined while the dialog is closed. */
const draft = ref<string>()
const pickFile = useTextImport((text) => (draft.value = text))

async function findWords(): Promise<void> {
  const { describeFit, withGrid } = await import('@shared/clocks/word/phrases/fitting/fit')
  const display = withGrid(face.clock, face.clock.rows)
  if (JSON.stringify(display) !== JSON.stringify(face.clock))
    designs.replace({ ...designs.design, display })
  useMessageStore().notify('info', describeFit(display))
}

async function exportGrid(): Promise<void> {
  const { writeGrid } = await import('@shared/clocks/word/letters/grid-file')
  const name = `${toFileStem(designs.design.name)}.grid.txt`
  await useFileStore().pickAndWrite('Export the grid', name, writeGrid(face.clock.rows))
}
</script>

<template>
  <UiButton
    variant="quiet"
    :icon="ClipboardPaste"
    title="Or import one from a file"
    @click="draft = ''"
  >
    Paste a grid
  </UiButton>
  <UiButton variant="quiet" :icon="ScanSearch" title="Find every word again" @click="findWords"
    >Find words</UiButton
  >
  <UiButton variant="quiet" :icon="Download" label="Export the grid" @click="exportGrid" />
  <GridDialog
    v-if="draft !== undefined"
    v-model="draft"
    @pick="pickFile('Import a grid')"
    @close="draft = undefined"
  />
</template>
