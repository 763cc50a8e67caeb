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

const WorkbenchView = defineAsyncComponent(() => import('./workbench/WorkbenchView.vue'))

const designs = useDesignStore()
const files = useFileStore()
const workbench = useWorkbenchStore()
const started = ref(false)

useShell()

onMounted(async () => {
  try {
    const { kind, launchPath } = await host.call('shell.info', {})
    files.shell = kind
    await resume(launchPath)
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
