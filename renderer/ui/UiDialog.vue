<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import UiButton from './UiButton.vue'

/** The text size at which `widthPx` holds. A dialog widens with the larger text of a large screen. */
const USUAL_TEXT_PX = 13

/** A modal dialog, open for as long as it is mounted. A child with `autofocus` gets the focus. */
const { widthPx = 480, busy = false } = defineProps<{
  title: string
  widthPx?: number
  /** Keeps a click outside from closing it. */
  busy?: boolean
}>()
const emit = defineEmits<{ close: [] }>()

function focusFirst(event: Event): void {
  const dialog = event.target as HTMLElement
  event.preventDefault()
  ;(dialog.querySelector<HTMLElement>('[autofocus]') ?? dialog).focus()
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="scrim">
        <DialogContent
          class="dialog"
          :style="{ width: `${widthPx / USUAL_TEXT_PX}em` }"
          :aria-describedby="undefined"
          @open-auto-focus="focusFirst"
          @interact-outside="busy && $event.preventDefault()"
        >
          <div class="row head">
            <DialogTitle class="title truncate">{{ title }}</DialogTitle>
            <UiButton variant="quiet" :icon="X" label="Close" @click="emit('close')" />
          </div>
          <div class="stack body"><slot /></div>
          <div v-if="$slots.actions" class="row actions"><slot name="actions" /></div>
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.scrim {
  position: fixed;
  inset: 0;
  z-index: 20;
  display: flex;
  align-items: center;
  justify-content: center;
  padding: var(--space-5);
  background: var(--scrim);
}
.dialog {
  display: flex;
  flex-direction: column;
  max-width: 100%;
  max-height: 100%;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-large);
  outline: 0;
  background: var(--surface);
  box-shadow: var(--shadow);
}
.head {
  padding: var(--space-4) var(--space-4) var(--space-2) var(--space-5);
}
.title {
  flex: 1;
  font-size: var(--size-large);
  font-weight: 600;
}
.body {
  padding: var(--space-1) var(--space-5) var(--space-5);
  overflow: auto;
}
.actions {
  justify-content: end;
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--line);
}
</style>
