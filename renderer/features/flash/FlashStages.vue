<script setup lang="ts">
import { Check, LoaderCircle, Pause } from '@lucide/vue'
import { FLASH_STAGES, type FlashStage } from '@shared/core/flashing/job'
import { describeIdentity } from '@shared/tasks/flashing/describe'
import UiProgress from '../../ui/UiProgress.vue'
import { useFlashStore } from './store'

const flash = useFlashStore()

function stateOf(stage: FlashStage): 'done' | 'busy' | 'stopped' {
  if (flash.flashed || stage !== flash.progress?.stage) return 'done'
  return flash.isBusy ? 'busy' : 'stopped'
}

function detailOf(stage: FlashStage): string | undefined {
  const { progress, found } = flash
  if (stage === 'connect') return found && describeIdentity(found)
  if (stage === 'check') return found && `signature ${found.signature}`
  const isOwn = stateOf(stage) === 'busy' && progress?.message !== FLASH_STAGES[stage]
  return isOwn ? progress?.message : undefined
}

const ICONS = { done: Check, busy: LoaderCircle, stopped: Pause }
</script>

<template>
  <ol class="stages" :class="{ growing: flash.isBusy }" aria-label="Stages">
    <li v-for="stage in flash.stages" :key="stage" class="row" :class="stateOf(stage)">
      <component :is="ICONS[stateOf(stage)]" role="img" :aria-label="stateOf(stage)" />
      <span class="name">{{ FLASH_STAGES[stage] }}</span>
      <span class="spacer" />
      <span class="hint truncate">{{ detailOf(stage) }}</span>
      <UiProgress
        v-if="stateOf(stage) === 'busy'"
        class="bar"
        :label="FLASH_STAGES[stage]"
        :fraction="flash.progress?.fraction"
      />
    </li>
  </ol>
</template>

<style scoped>
.stages {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  color: var(--text-soft);
}
/* Room for the stages to come keeps Cancel from moving under the pointer. */
.growing {
  align-content: start;
  min-height: 18.5em;
}
.name {
  flex: none;
}
.bar {
  flex: 0 0 11em;
}
.done svg {
  color: var(--good);
}
.busy,
.stopped {
  color: var(--text);
}
.stopped svg {
  color: var(--warning);
}
.busy svg {
  color: var(--accent);
  animation: turn 1s linear infinite;
}
@keyframes turn {
  to {
    rotate: 1turn;
  }
}
@media (prefers-reduced-motion: reduce) {
  .busy svg {
    animation: none;
  }
}
</style>
