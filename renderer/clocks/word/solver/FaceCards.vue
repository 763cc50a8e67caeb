<script setup lang="ts">
import { formatSize } from '@shared/clocks/word/letters/grid'
import type { SolvedFace } from '@shared/clocks/word/solver/faces'
import { describeFace } from '@shared/clocks/word/solver/status'
import { MAX_FACES } from '@shared/clocks/word/solver/task'
import SmallFace from '../letters/SmallFace.vue'
import { useSolverStore } from './store'

const solver = useSolverStore()

const usedCells = ({ words }: SolvedFace) => new Set(words.flatMap(({ cells }) => cells))
</script>

<template>
  <ol class="cards" aria-label="Faces found" :style="{ '--count': MAX_FACES }">
    <li v-for="(face, rank) in solver.faces" :key="rank">
      <button
        class="choice"
        :aria-pressed="face === solver.inUse"
        :aria-label="`Face ${rank + 1}: ${formatSize(face.size)}, ${describeFace(face)}`"
        :title="describeFace(face)"
        @click="solver.use(face)"
      >
        <SmallFace
          :rows="face.rows"
          :bright="usedCells(face)"
          :name-cells="face.nameCells"
          aria-hidden="true"
        />
        <span class="figure">{{ formatSize(face.size) }}</span>
        <span class="hint truncate">{{ describeFace(face) }}</span>
      </button>
    </li>
    <li v-if="solver.faces.length === 0" class="empty hint">
      The best faces appear here. Click one to try it on your clock.
    </li>
  </ol>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template: clamp(132px, 21vh, 240px) / repeat(var(--count), minmax(0, 1fr));
  gap: var(--space-2);
}
.empty {
  display: grid;
  grid-column: 1 / -1;
  place-content: center;
  border: 1px dashed var(--line);
  border-radius: var(--radius);
}
button {
  display: grid;
  grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr);
  width: 100%;
  height: 100%;
  padding: 6px;
  font-size: var(--size-small);
  line-height: 1.3;
  text-align: center;
}
svg {
  width: 100%;
  height: 100%;
}
</style>
