<script setup lang="ts">
import { computed } from 'vue'
import { isError } from '@shared/base/problems'
import type { Word } from '@shared/clocks/word/schema'
import { useFaceStore } from '../store'

defineProps<{
  label: string
  isPressed: (word: Word) => boolean
  /** Marks the words that are lit now. */
  showsLit?: boolean
}>()
defineEmits<{ choose: [word: Word] }>()
const face = useFaceStore()
const wrong = computed(() => new Set(face.problems.filter(isError).map(({ word }) => word)))

/** Numbers the copies of a word that is on the face several times, from 1. */
function ordinal(word: Word): number {
  return face.clock.words.filter(({ text }) => text === word.text).indexOf(word) + 1
}
</script>

<template>
  <div class="words" role="group" :aria-label="label">
    <button
      v-for="word in face.clock.words"
      :key="word.id"
      :class="{ lit: showsLit && face.litWords.includes(word), wrong: wrong.has(word.id) }"
      :aria-pressed="isPressed(word)"
      @click="$emit('choose', word)"
    >
      <span v-if="word.colour" class="swatch" :style="{ background: word.colour }" />
      {{ word.text }}
      <span v-if="ordinal(word) > 1" class="hint">{{ ordinal(word) }}</span>
    </button>
  </div>
</template>

<style scoped>
.words {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
}
button {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  padding: 2px var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: 99px;
  color: var(--text-soft);
  font-size: var(--size-small);
  font-weight: 520;
}
button:hover {
  background: var(--hover);
}
.lit {
  border-color: var(--accent);
  color: var(--accent-bright);
}
.wrong {
  border-color: var(--error);
  color: var(--error);
}
button[aria-pressed='true'] {
  border-color: var(--select);
  background: var(--select-wash);
  color: var(--text);
}
.swatch {
  width: 8px;
  height: 8px;
  border-radius: 50%;
}
</style>
