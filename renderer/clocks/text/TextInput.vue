<script setup lang="ts">
import { useTemplateRef } from 'vue'

const { text } = defineProps<{ text: string }>()
const emit = defineEmits<{ change: [text: string, gesture: symbol] }>()
const input = useTemplateRef('input')

/** All that is typed in one visit is one step to undo. */
let gesture = Symbol()
const beginVisit = (): void => void (gesture = Symbol())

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
    @focus="beginVisit"
    @input="emit('change', input!.value, gesture)"
  />
</template>
