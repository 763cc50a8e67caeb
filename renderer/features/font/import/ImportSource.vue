<script setup lang="ts">
import { useDebounceFn } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'

/** A text field of more than this is too slow to lay out, so only the start is shown. */
const MAX_EDITABLE_LENGTH = 200_000
const START_LENGTH = 3000
const DEBOUNCE_MS = 200

const text = defineModel<string>({ required: true })
const field = useTemplateRef('field')
const isLong = computed(() => text.value.length > MAX_EDITABLE_LENGTH)
const type = useDebounceFn((typed: string) => (text.value = typed), DEBOUNCE_MS)

function pasteLong(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text/plain') ?? ''
  if (!isLong.value && pasted.length <= MAX_EDITABLE_LENGTH) return
  event.preventDefault()
  text.value = pasted
}

function selectLine(line: number): void {
  const area = field.value!
  const lines = area.value.split('\n')
  const end = lines.slice(0, line).join('\n').length
  area.focus()
  area.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end)
  area.scrollTop = (area.scrollHeight * line) / lines.length - area.clientHeight / 2
}

defineExpose({ isLong, selectLine })
</script>

<template>
  <textarea
    ref="field"
    class="control"
    aria-label="Font file"
    :value="isLong ? `${text.slice(0, START_LENGTH)}…` : text"
    :readonly="isLong"
    placeholder="Paste a font, or drop a file here:&#10;&#10;a C array of segments or dots,&#10;a BDF file, Unifont hex lines,&#10;or an Adafruit GFX header."
    wrap="off"
    spellcheck="false"
    autofocus
    @input="type(field!.value)"
    @paste="pasteLong"
  />
</template>

<style scoped>
textarea {
  padding: var(--space-3);
  border-radius: var(--radius);
  font: var(--size-small) / 1.5 var(--font-code);
  resize: none;
  tab-size: 2;
}
</style>
