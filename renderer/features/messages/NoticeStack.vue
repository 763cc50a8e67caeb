<script setup lang="ts">
import { X } from '@lucide/vue'
import { useMessageStore } from '../../state/messages'
import UiButton from '../../ui/UiButton.vue'
import UiNote from '../../ui/UiNote.vue'
import FailureAction from './FailureAction.vue'

const messages = useMessageStore()
</script>

<template>
  <section class="stack notices" aria-live="polite" aria-label="Notices">
    <div
      v-for="{ id, code, ...notice } in messages.notices"
      :key="id"
      class="floating notice"
      :role="notice.tone === 'error' ? 'alert' : 'status'"
    >
      <UiNote v-bind="notice">
        <template #action><FailureAction :code /></template>
        <UiButton
          class="dismiss"
          variant="quiet"
          :icon="X"
          label="Dismiss"
          @click="messages.dismiss(id)"
        />
      </UiNote>
    </div>
  </section>
</template>

<style scoped>
.notices {
  position: fixed;
  top: 64px;
  right: var(--space-4);
  z-index: 30;
  gap: var(--space-2);
  width: 400px;
  pointer-events: none;
}
.notice {
  overflow: hidden;
  pointer-events: auto;
}
.dismiss {
  margin: -5px -8px -5px 0;
}
</style>
