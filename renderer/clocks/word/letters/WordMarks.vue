<script setup lang="ts">
import { computed } from 'vue'
import { useWorkbenchStore } from '../../../state/workbench'
import { useFaceStore } from '../store'
import WordMark from './WordMark.vue'

const face = useFaceStore()
const workbench = useWorkbenchStore()

const width = computed(() => face.size.width)
/** The problem that was clicked, until it is fixed. */
const targetProblem = computed(() =>
  face.problems.find(({ message }) => message === workbench.target?.message),
)
</script>

<template>
  <svg :viewBox="`0 0 ${width} ${face.size.height}`" aria-hidden="true">
    <rect
      v-for="cell in new Set(targetProblem?.cells)"
      :key="cell"
      :class="targetProblem?.severity"
      :x="(cell % width) + 0.03"
      :y="Math.floor(cell / width) + 0.03"
      width="0.94"
      height="0.94"
      rx="0.14"
    />
    <WordMark
      v-for="word in face.clock.words"
      :key="word.id"
      look="plain"
      :cells="word.cells"
      :width
    />
    <WordMark
      v-for="(word, index) in face.litWords"
      :key="index"
      look="lit"
      :cells="word.cells"
      :width
    />
    <WordMark v-if="face.selected" look="chosen" :cells="face.selected.cells" :width />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  inset: 0;
}
.error {
  fill: var(--error);
  opacity: 0.24;
}
.warning {
  fill: var(--warning);
  opacity: 0.24;
}
</style>
