<script setup lang="ts">
import { Sparkles } from '@lucide/vue'
import { computed } from 'vue'
import { describeUpdate } from '@shared/clocks/word/solver/status'
import UiButton from '../../../ui/UiButton.vue'
import UiProgress from '../../../ui/UiProgress.vue'
import UiSplitPage from '../../../ui/UiSplitPage.vue'
import FaceCards from './FaceCards.vue'
import PinGrid from './PinGrid.vue'
import SolveNotes from './SolveNotes.vue'
import SolveRules from './SolveRules.vue'
import { useSolverStore } from './store'

const solver = useSolverStore()

const status = computed(() => {
  const { update, job, faces, inUse, failure } = solver
  if (update && job) {
    const invitation = faces.length > 0 && !inUse ? '. Click one to try it.' : ''
    return describeUpdate(update, job) + invitation
  }
  if (inUse) return 'This face is in your design. Undo brings the old one back.'
  if (faces.length > 0) return 'Choose a face below. The best is first.'
  if (failure) return 'No face.'
  return job ? 'Stopped.' : 'Find a new face for your phrases.'
})
</script>

<template>
  <UiSplitPage>
    <template #head>
      <div class="row bar">
        <UiButton
          class="start"
          :variant="solver.update ? 'normal' : 'primary'"
          :icon="solver.update ? undefined : Sparkles"
          :title="solver.update && 'The faces found so far stay on offer'"
          @click="solver.update ? solver.cancel() : solver.start()"
        >
          {{ solver.update ? 'Stop' : 'Solve' }}
        </UiButton>
        <div class="stack state">
          <p class="truncate" :title="status" role="status" aria-label="Solver">{{ status }}</p>
          <UiProgress v-if="solver.update" label="Search" :fraction="solver.update.fraction" />
        </div>
      </div>
    </template>
    <PinGrid />
    <template #tools>
      <div class="stack results">
        <SolveNotes />
        <FaceCards v-if="!solver.failure" />
      </div>
    </template>
    <template #aside><SolveRules /></template>
  </UiSplitPage>
</template>

<style scoped>
.bar {
  gap: var(--space-3);
}
.start {
  flex: none;
  justify-content: center;
  width: 6.6em;
}
.state {
  flex: 1;
  gap: var(--space-1);
  color: var(--text-soft);
}
.results {
  flex: 1;
  gap: var(--space-2);
}
</style>
