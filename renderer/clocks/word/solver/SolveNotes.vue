<script setup lang="ts">
import { computed } from 'vue'
import { cautionsOf } from '@shared/clocks/word/solver/cautions'
import { describeEnd } from '@shared/clocks/word/solver/status'
import UiButton from '../../../ui/UiButton.vue'
import UiNote from '../../../ui/UiNote.vue'
import { useSolverStore } from './store'

const solver = useSolverStore()

const relaxations = computed(() => solver.outcome?.relaxations ?? [])
const notes = computed(() => {
  const { job, outcome, faces, inUse } = solver
  if (!job || !outcome || !faces[0]) return []
  return [...describeEnd(outcome, job), ...cautionsOf(inUse ?? faces[0], job)]
})

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
</script>

<template>
  <div v-if="solver.failure" class="stack" role="alert">
    <UiNote
      :tone="solver.failure.code === 'not-found-in-time' ? 'warning' : 'error'"
      :message="solver.failure.message"
      :fix="solver.failure.fix"
    />
    <div v-if="relaxations.length > 0" class="row wrap">
      <UiButton
        v-for="relaxation in relaxations"
        :key="relaxation.text"
        @click="solver.relax(relaxation)"
      >
        {{ capitalised(relaxation.text) }}
      </UiButton>
    </div>
  </div>
  <p v-else-if="notes.length > 0" class="hint">{{ notes.join(' ') }}</p>
</template>

<style scoped>
.stack {
  gap: var(--space-2);
}
</style>
