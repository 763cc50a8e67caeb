<script setup lang="ts">
import { nameOfCell } from './cells'

/** An editable cell of a GridFrame. An always empty field over the drawn letter catches the typing. */
const {
  cell,
  width,
  letter,
  remark = '',
} = defineProps<{
  cell: number
  width: number
  letter: string
  /** Appended to the cell's name, for screen readers. */
  remark?: string
  isTabStop: boolean
}>()
const emit = defineEmits<{ type: [text: string] }>()

/** Intercepts a plain key before it changes the field, which would force a layout. */
function onBeforeInput(event: InputEvent): void {
  if (event.inputType !== 'insertText' || !event.cancelable) return
  event.preventDefault()
  if (event.data) emit('type', event.data)
}

function onInput(event: Event): void {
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
      @beforeinput="onBeforeInput"
      @input="onInput"
      @compositionend="onInput"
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
