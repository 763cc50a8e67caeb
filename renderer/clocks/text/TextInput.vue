<script setup lang="ts">
import { useTemplateRef } from 'vue'

const { text } = defineProps<{ text: string }>()
const emit = defineEmits<{ change: [text: string, gesture: symbol] }>()
const input = useTemplateRef('input')

/** All that is typed while the field has the focus is one undo step. */
let gesture = Symbol()
const beginGesture = (): void => void (gesture = Symbol())

function insert(piece: string): void {
  const field = input.value!
  const [start, end] = [field.selectionStart ?? text.length, field.selectionEnd ?? text.length]
  if (text.length - (end - start) + piece.length > field.maxLength) return
  field.setRangeText(piece, start, end, 'end')
  field.focus()
  emit('change', field.value, gesture)
}

defineExpose({ insert })
</script>

<template>
  <input
    ref="input"
    class="control"
    :value="text"
    spellcheck="false"
    autocomplete="off"
    @focus="beginGesture"
    @input="emit('change', input!.value, gesture)"
  />
</template>
