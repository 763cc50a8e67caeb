<script setup lang="ts">
/** One entry of a plot's legend. */
const { mark = 'line' } = defineProps<{
  colour: string
  mark?: 'line' | 'dot' | 'square' | 'triangle'
}>()
</script>

<template>
  <span class="key"><i :class="mark" :style="{ background: colour }" /><slot /></span>
</template>

<style scoped>
.key {
  display: inline-flex;
  align-items: center;
  gap: 5px;
}
i {
  width: 8px;
  height: 8px;
}
.line {
  width: 12px;
  height: 2px;
}
.dot {
  border-radius: 50%;
}
.square {
  padding: 5px;
  border-radius: 2px;
}
.triangle {
  clip-path: polygon(0 0, 100% 0, 50% 100%);
}
</style>
