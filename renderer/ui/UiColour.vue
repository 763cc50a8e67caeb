<script setup lang="ts">
/** A colour input. All changes while its picker is open share one undo gesture. */
defineProps<{ colour: string; label: string }>()
const emit = defineEmits<{ change: [colour: string, gesture: symbol] }>()
let gesture = Symbol()
</script>

<template>
  <input
    class="control"
    type="color"
    :value="colour"
    :aria-label="label"
    @input="emit('change', ($event.target as HTMLInputElement).value, gesture)"
    @change.stop="gesture = Symbol()"
  />
</template>

<style scoped>
input {
  width: 44px;
  height: var(--control-height);
  padding: 3px;
  cursor: pointer;
}
input::-webkit-color-swatch-wrapper {
  padding: 0;
}
input::-webkit-color-swatch {
  border: 0;
  border-radius: 3px;
}
</style>
