<script setup lang="ts">
import { hexDigits } from '@shared/base/bits'

/** One byte in hex. Invalid input restores the old value. */
defineProps<{ label: string; changed: boolean }>()
const model = defineModel<number>({ required: true })

function commit({ target }: Event): void {
  const field = target as HTMLInputElement
  const value = /^[\da-f]{1,2}$/i.test(field.value) ? parseInt(field.value, 16) : model.value
  field.value = hexDigits(value)
  model.value = value
}
</script>

<template>
  <input
    :value="hexDigits(model)"
    :class="{ changed }"
    :aria-label="label"
    maxlength="2"
    spellcheck="false"
    @focus="($event.target as HTMLInputElement).select()"
    @change="commit"
  />
</template>

<style scoped>
input {
  font-family: var(--font-code);
  text-align: center;
}
input.changed {
  background: var(--accent-wash);
  color: var(--accent-bright);
}
</style>
