<script setup lang="ts">
import { useDesignStore } from '../../design/store'
import SerialMonitor from './SerialMonitor.vue'
import TimeSetter from './TimeSetter.vue'

const designs = useDesignStore()
</script>

<template>
  <div class="page">
    <TimeSetter v-if="designs.design.rtc" />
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
.monitor:only-child {
  grid-row: 1 / -1;
}
</style>
