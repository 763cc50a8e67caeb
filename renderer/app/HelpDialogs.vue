<script setup lang="ts">
import CompilerDialog from '../features/compiler/CompilerDialog.vue'
import PortHelp from '../features/flash/PortHelp.vue'
import { useMessageStore } from '../state/messages'
import UiDialog from '../ui/UiDialog.vue'

const messages = useMessageStore()
const close = (): void => (messages.help = undefined)
</script>

<template>
  <CompilerDialog v-if="messages.help === 'compiler'" @close="close" />
  <UiDialog
    v-else-if="messages.help === 'ports'"
    title="Finding your board"
    :width-px="540"
    @close="close"
  >
    <PortHelp />
  </UiDialog>
</template>
