<script setup lang="ts">
import { useMessageStore } from '../../state/messages'
import UiDialog from '../../ui/UiDialog.vue'

const messages = useMessageStore()
const timeOf = (atMs: number): string => new Date(atMs).toTimeString().slice(0, 8)
</script>

<template>
  <UiDialog title="Log" :width-px="820">
    <p v-if="messages.entries.length === 0" class="hint">
      Builds, flashing and errors are recorded here.
    </p>
    <ol v-else class="stack" tabindex="0" aria-label="Entries, newest first">
      <li v-for="entry in messages.entries.toReversed()" :key="entry.id">
        <code class="hint">{{ timeOf(entry.atMs) }}</code>
        <pre>{{ entry.text }}</pre>
      </li>
    </ol>
  </UiDialog>
</template>

<style scoped>
li {
  display: flex;
  align-items: baseline;
  gap: var(--space-3);
}
pre {
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
</style>
