<script setup lang="ts">
import { Check, Eraser, PenLine } from '@lucide/vue'
import { computed } from 'vue'
import { lettersFor, setCell } from '@shared/clocks/word/letters/edits'
import type { Word } from '@shared/clocks/word/schema'
import UiButton from '../../../ui/UiButton.vue'
import { useFaceStore } from '../store'

const { word } = defineProps<{ word: Word }>()
const face = useFaceStore()

/** The letters to write into the word's cells, if they are the right number but spell something else. */
const rewrite = computed(() => {
  const letters = face.clock.rows.flat()
  return word.cells.map((cell) => letters[cell]).join('') === word.text
    ? undefined
    : lettersFor(word)
})

function write(letters: string[]): void {
  face.edit((clock) => word.cells.forEach((cell, index) => setCell(clock, cell, letters[index]!)))
}
</script>

<template>
  <div class="row selected">
    <p class="text">
      <strong class="truncate">{{ word.text }}</strong>
      <span class="hint truncate">Drag over its cells, or click them.</span>
    </p>
    <UiButton v-if="rewrite" :icon="PenLine" @click="write(rewrite)">Write it here</UiButton>
    <UiButton
      variant="quiet"
      :icon="Eraser"
      label="Clear its cells"
      @click="face.placeSelected([])"
    />
    <UiButton variant="quiet" :icon="Check" label="Done" @click="face.selectedId = undefined" />
  </div>
</template>

<style scoped>
.selected {
  gap: var(--space-1);
  height: 42px;
  padding: 0 var(--space-1) 0 var(--space-3);
  border-radius: var(--radius);
  background: var(--select-wash);
}
.text {
  display: grid;
  flex: 1;
  line-height: 1.25;
}
.hint {
  color: var(--text-soft);
}
</style>
