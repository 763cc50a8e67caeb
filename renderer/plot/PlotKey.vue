<script setup lang="ts">
defineProps<{ colour: string }>()
</script>

<!-- One entry of a plot's legend. -->
<template>
  <span class="key"><i :style="{ background: colour }" /><slot /></span>
</template>

<style scoped>
.key {
  display: inline-flex;
  align-items: center;
  gap: 6px;
}
i {
  width: 12px;
  height: 2px;
}
</style>
