<script setup lang="ts">
import SerialMonitor from './SerialMonitor.vue'
import TimeSetter from './TimeSetter.vue'
</script>

<template>
  <div class="page">
    <TimeSetter />
    <SerialMonitor class="monitor" />
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template: auto minmax(260px, 1fr) / minmax(0, 1fr);
  gap: 20px;
  height: 100%;
}
.monitor {
  grid-template-rows: auto minmax(0, 1fr);
  align-content: stretch;
}
</style>
