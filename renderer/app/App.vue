<script setup lang="ts">
import { defineAsyncComponent, onMounted, ref } from 'vue'
import FileDialog from '../features/files/FileDialog.vue'
import GalleryView from '../features/gallery/GalleryView.vue'
import NoticeStack from '../features/messages/NoticeStack.vue'
import QuestionDialog from '../features/messages/QuestionDialog.vue'
import { useDesignStore } from '../state/design'
import { resume } from '../state/design-actions'
import { useFileStore } from '../state/files'
import { host } from '../state/host'
import { useWorkbenchStore } from '../state/workbench'
import { useShell } from './commands'
import { TABS } from './tabs'

const designs = useDesignStore()
const files = useFileStore()
const workbench = useWorkbenchStore()
const started = ref(false)

const loadWorkbench = () => import('./WorkbenchView.vue')
/** Loads the open tab's editor too, so that it does not queue behind the preview's large chunks. */
const WorkbenchView = defineAsyncComponent(async () => {
  const [view] = await Promise.all([loadWorkbench(), TABS[workbench.tab].load()])
  return view
})

useShell()

onMounted(async () => {
  try {
    const { kind, launchPath } = await host.call('shell.info', {})
    files.shell = kind
    await Promise.all([resume(launchPath), launchPath && loadWorkbench()])
  } finally {
    started.value = true
  }
})
</script>

<template>
  <WorkbenchView v-if="designs.isOpen && !workbench.inGallery" />
  <GalleryView v-else-if="started" />
  <FileDialog v-if="files.request" :pick="files.request" @settle="files.request.settle($event)" />
  <QuestionDialog />
  <NoticeStack />
</template>
