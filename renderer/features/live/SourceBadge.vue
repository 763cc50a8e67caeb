<script setup lang="ts">
import { computed } from 'vue'
import { useLiveStore, type FrameSource } from './store'

const SOURCES: Record<FrameSource, { name: string; meaning: string }> = {
  design: { name: 'Design', meaning: 'Drawn straight from the design' },
  firmware: { name: 'Live firmware', meaning: 'The compiled HEX, running on an emulated chip' },
  board: { name: 'Simulated board', meaning: 'What was flashed to it, until your next edit' },
}

const live = useLiveStore()
const state = computed(() => {
  if (!live.status) return undefined
  if (live.status.fault) return 'stopped'
  return live.status.isPowered ? 'running' : 'off'
})
</script>

<template>
  <span
    class="row source"
    :class="state"
    :title="SOURCES[live.source].meaning"
    data-testid="source"
  >
    <span class="lamp" aria-hidden="true" />
    {{ SOURCES[live.source].name }}{{ state && state !== 'running' ? ` · ${state}` : '' }}
  </span>
</template>

<style scoped>
.source {
  height: 26px;
  padding: 0 var(--space-3) 0 10px;
  border-radius: 13px;
  background: var(--scrim);
  color: var(--text-soft);
  font-size: var(--size-small);
}
.lamp {
  width: 7px;
  height: 7px;
  border: 1px solid var(--lamp, var(--text-faint));
  border-radius: 50%;
  background: var(--lamp);
  box-shadow: 0 0 6px var(--lamp, transparent);
}
.running {
  --lamp: var(--good);
}
.stopped {
  --lamp: var(--error);
}
</style>
