<script setup lang="ts">
import { useGlyphPicking } from '../features/font/picking'
import LivePreview from '../features/live/LivePreview.vue'
import MomentBar from '../features/moment/MomentBar.vue'
import { useDesignStore } from '../state/design'
import { useWorkbenchStore } from '../state/workbench'
import HelpDialogs from './HelpDialogs.vue'
import StatusBar from './StatusBar.vue'
import TabRail from './TabRail.vue'
import TopBar from './TopBar.vue'
import { TABS } from './tabs'

const designs = useDesignStore()
const workbench = useWorkbenchStore()
useGlyphPicking()
</script>

<template>
  <div class="workbench">
    <TopBar />
    <div class="middle">
      <TabRail />
      <main class="editor" :aria-label="`${TABS[workbench.tab].title} editor`">
        <component :is="TABS[workbench.tab].editor" :key="designs.generation" />
      </main>
      <section class="preview" aria-label="Preview">
        <LivePreview @pick="workbench.picked = { index: $event }" />
      </section>
    </div>
    <MomentBar />
    <StatusBar />
    <HelpDialogs />
  </div>
</template>

<style scoped>
.workbench {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto auto / minmax(0, 1fr);
  min-width: 1000px;
  height: 100%;
  min-height: 600px;
}
.middle {
  display: grid;
  grid-template: minmax(0, 1fr) / auto minmax(600px, 1.16fr) minmax(0, 1fr);
}
.editor {
  position: relative;
  border-right: 1px solid var(--line);
}
.preview {
  position: relative;
  overflow: hidden;
  background: var(--well);
}
@media (min-width: 1700px) {
  .middle {
    grid-template-columns: auto minmax(0, 1fr) minmax(0, 1fr);
  }
}
</style>
