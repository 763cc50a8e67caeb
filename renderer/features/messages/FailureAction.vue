<script setup lang="ts">
import { computed } from 'vue'
import { useMessageStore, type HelpTopic } from '../../state/messages'
import UiButton from '../../ui/UiButton.vue'

/** The window's way to do what a failure's advice would leave to the command line. */
const { code = '' } = defineProps<{ code?: string }>()

const ACTIONS: Record<string, { label: string; topic: HelpTopic }> = {
  'no-port': { label: 'Check the ports', topic: 'ports' },
  'bad-line': { label: 'Check the ports', topic: 'ports' },
  'compile-failed': { label: 'Check the compiler', topic: 'compiler' },
  'check-failed': { label: 'Choose a compiler', topic: 'compiler' },
  'no-compiler': { label: 'Get the compiler', topic: 'compiler' },
}

const messages = useMessageStore()
const action = computed(() => ACTIONS[code])
</script>

<template>
  <UiButton v-if="action" @click="messages.help = action.topic">{{ action.label }}</UiButton>
</template>
