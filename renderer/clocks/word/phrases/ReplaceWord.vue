<script setup lang="ts">
import { computed, ref } from 'vue'
import { withWordReplaced } from '@shared/clocks/word/phrases/edits'
import { readWords } from '@shared/clocks/word/phrases/phrase-file'
import UiButton from '../../../ui/UiButton.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import { usePhraseStore } from './store'

const phrases = usePhraseStore()
const chosen = ref('')
const typed = ref('')

const words = computed(() => [...new Set(phrases.table.flatMap(({ words }) => words))].sort())
const word = computed({
  get: () => (words.value.includes(chosen.value) ? chosen.value : words.value[0]!),
  set: (text) => (chosen.value = text),
})

function replace(): void {
  const table = withWordReplaced(phrases.table, word.value, readWords(typed.value, 'The new text'))
  for (const { time, words } of table) readWords(words.join(' '), time)
  phrases.change(table)
  typed.value = ''
}
</script>

<template>
  <UiSection v-if="words.length > 0" title="Replace a word">
    <form class="pairs" @submit.prevent="replace">
      <UiSelect
        v-model="word"
        label="Word to replace"
        :choices="words.map((text) => ({ value: text, label: text }))"
      />
      <input v-model="typed" class="control" aria-label="New word" placeholder="New word" />
      <UiButton class="submit" type="submit" :disabled="!typed.trim()">
        Replace everywhere
      </UiButton>
    </form>
  </UiSection>
</template>

<style scoped>
.submit {
  grid-column: 1 / -1;
}
</style>
