<script setup lang="ts">
import { FolderOpen, Redo2, Save, SaveAll, Undo2 } from '@lucide/vue'
import logo from '@assets/icons/clockwright.svg'
import { useDesignStore } from '../state/design'
import { pickAndOpen, save, saveAs } from '../state/design-actions'
import { useWorkbenchStore } from '../state/workbench'
import UiButton from '../ui/UiButton.vue'
import FlashControls from './FlashControls.vue'

const designs = useDesignStore()
const workbench = useWorkbenchStore()
</script>

<template>
  <header class="row bar">
    <button class="row home" title="Start another clock" @click="workbench.inGallery = true">
      <img :src="logo" alt="" width="28" height="28" />
      Clocks
    </button>
    <span class="slash" aria-hidden="true">/</span>
    <h1 class="truncate" :title="designs.file?.path">{{ designs.title }}</h1>
    <span
      class="unsaved"
      :class="{ shown: designs.unsaved }"
      role="img"
      aria-label="Unsaved changes"
    />
    <div class="row tools">
      <UiButton variant="quiet" :icon="FolderOpen" label="Open" @click="pickAndOpen" />
      <UiButton variant="quiet" :icon="Save" label="Save" @click="save" />
      <UiButton variant="quiet" :icon="SaveAll" label="Save as" @click="saveAs" />
    </div>
    <div class="row tools">
      <UiButton
        variant="quiet"
        :icon="Undo2"
        label="Undo"
        :disabled="!designs.canUndo"
        @click="designs.undo"
      />
      <UiButton
        variant="quiet"
        :icon="Redo2"
        label="Redo"
        :disabled="!designs.canRedo"
        @click="designs.redo"
      />
    </div>
    <span class="spacer" />
    <FlashControls />
  </header>
</template>

<style scoped>
.bar {
  height: 52px;
  padding: 0 var(--space-4);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
.home {
  flex: none;
  gap: 10px;
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius-small);
  color: var(--text-soft);
  font-weight: 500;
}
.home:hover {
  background: var(--hover);
  color: var(--text);
}
.slash {
  margin: 0 var(--space-1) 0 calc(-1 * var(--space-1));
  color: var(--line-strong);
}
h1 {
  max-width: 26em;
  font-weight: 600;
}
.unsaved {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--accent);
  visibility: hidden;
}
.unsaved.shown {
  visibility: visible;
}
.tools {
  gap: 2px;
  padding-left: var(--space-2);
  border-left: 1px solid var(--line);
}
</style>
