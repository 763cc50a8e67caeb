<script setup lang="ts">
import { nameOfCell } from './cells'

/** A cell of a GridFrame that can be typed into. Its field stays empty, over the drawn letter. */
const {
  cell,
  width,
  letter,
  remark = '',
} = defineProps<{
  cell: number
  width: number
  letter: string
  /** Ends its name, for a screen reader. */
  remark?: string
  isTabStop: boolean
}>()
const emit = defineEmits<{ type: [text: string] }>()

/** A plain key never reaches the field, which spares a layout. */
function takeKey(event: InputEvent): void {
  if (event.inputType !== 'insertText' || !event.cancelable) return
  event.preventDefault()
  if (event.data) emit('type', event.data)
}

function takeField(event: Event): void {
  if (event instanceof InputEvent && event.isComposing) return
  const field = event.currentTarget as HTMLElement
  const text = field.textContent
  field.replaceChildren()
  if (text) emit('type', text)
}
</script>

<template>
  <span class="letter-cell">
    <span aria-hidden="true">{{ letter || '·' }}</span>
    <!-- With an input, Chromium's autofill would search all the cells at each move of the focus. -->
    <span
      class="field"
      role="textbox"
      contenteditable="plaintext-only"
      spellcheck="false"
      :data-cell="cell"
      :tabindex="isTabStop ? 0 : -1"
      :aria-label="nameOfCell(cell, width, letter) + remark"
      @beforeinput="takeKey"
      @input="takeField"
      @compositionend="takeField"
    />
  </span>
</template>

<style scoped>
.letter-cell {
  position: relative;
  display: grid;
  place-content: center;
  width: var(--cell);
  height: var(--cell);
  border-radius: 18%;
  font-size: calc(var(--cell) * 0.44);
  line-height: var(--cell);
  white-space: nowrap;
  user-select: none;
}
.field {
  position: absolute;
  inset: 0;
  border-radius: inherit;
  text-align: center;
  caret-color: transparent;
  outline-offset: -2px;
  user-select: text;
}
.field:hover {
  background: var(--select-wash);
}
</style>
