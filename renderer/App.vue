<script setup lang="ts">
import { defineAsyncComponent, onMounted, ref } from 'vue'
import { resume } from './design/actions'
import { useDesignStore } from './design/store'
import FileDialog from './files/FileDialog.vue'
import { useFileStore } from './files/store'
import GalleryView from './gallery/GalleryView.vue'
import { host } from './host'
import NoticeStack from './messages/NoticeStack.vue'
import QuestionDialog from './messages/QuestionDialog.vue'
import { useShell } from './workbench/commands'
import { useWorkbenchStore } from './workbench/store'
import { TABS } from './workbench/tabs'

const designs = useDesignStore()
const files = useFileStore()
const workbench = useWorkbenchStore()
const started = ref(false)

const loadWorkbench = () => import('./workbench/WorkbenchView.vue')
/** The editor comes with it, so that it does not wait behind the preview's heavy parts. */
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
