<script setup lang="ts">
import { X } from '@lucide/vue'
import { ref, shallowRef, watch } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import type { Problem } from '@shared/base/problems'
import { withRow } from '@shared/clocks/word/phrases/edits'
import { readTime, readWords } from '@shared/clocks/word/phrases/phrase-file'
import FailureNote from '../../../features/messages/FailureNote.vue'
import UiButton from '../../../ui/UiButton.vue'
import UiToneIcon from '../../../ui/UiToneIcon.vue'
import { usePhraseStore } from './store'

const { time, phrase } = defineProps<{
  time: string
  phrase: string
  problem?: Problem
  isCurrent: boolean
  isOnly: boolean
}>()
const emit = defineEmits<{ moved: [time: string]; step: [rows: number]; remove: [] }>()

const phrases = usePhraseStore()
const typedTime = ref(time)
const typedPhrase = ref(phrase)
const failure = shallowRef<Failure>()

function reset(): void {
  typedTime.value = time
  typedPhrase.value = phrase
  failure.value = undefined
}
watch(() => phrase, reset)

/** Invalid text stays in its field, with the error below it. */
function commit(): void {
  try {
    const row = { time: readTime(typedTime.value), words: readWords(typedPhrase.value, time) }
    if (row.time !== time || row.words.join(' ') !== phrase)
      phrases.change(withRow(phrases.table, row, time))
    if (row.time !== time) emit('moved', row.time)
    reset()
  } catch (error) {
    failure.value = toFailure(error)
  }
}
</script>

<template>
  <li :aria-current="isCurrent" @change="commit" @keydown.esc="reset">
    <div class="row line">
      <input
        v-model="typedTime"
        class="figure time"
        :aria-label="`Time ${time}`"
        :tabindex="isCurrent ? 0 : -1"
      />
      <input
        v-model="typedPhrase"
        class="phrase"
        dir="auto"
        placeholder="Dark"
        spellcheck="false"
        :data-phrase="time"
        :aria-label="`Phrase at ${time}`"
        :tabindex="isCurrent ? 0 : -1"
        @keydown.up="$event.isComposing || emit('step', -1)"
        @keydown.down="$event.isComposing || emit('step', 1)"
      />
      <UiButton
        v-if="isCurrent && !isOnly"
        variant="quiet"
        :icon="X"
        :label="`Remove ${time}`"
        @click="emit('remove')"
      />
      <span v-if="problem" class="row mark" :title="problem.message"
        ><UiToneIcon :tone="problem.severity" :label="problem.message"
      /></span>
    </div>
    <FailureNote v-if="failure" role="alert" :failure />
  </li>
</template>

<style scoped>
li {
  border-radius: var(--radius-small);
  content-visibility: auto;
  contain-intrinsic-height: auto var(--control-height);
}
li:hover {
  background: var(--surface);
}
li[aria-current='true'] {
  background: var(--accent-wash);
}
li[aria-current='true'] .phrase {
  color: var(--accent-bright);
}
.line {
  gap: 0;
}
input {
  min-width: 0;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border: 0;
  border-radius: var(--radius-small);
  outline-offset: -2px;
  background: none;
}
.time {
  flex: none;
  width: 4.3em;
  color: var(--text-soft);
}
.phrase {
  flex: 1;
  font-weight: 500;
  text-overflow: ellipsis;
}
.mark {
  padding: 0 var(--space-2);
}
</style>
