<script setup lang="ts">
import { Sparkles } from '@lucide/vue'
import { computed } from 'vue'
import { formatTimeOfDay } from '@shared/base/time/time-of-day'
import { resize } from '@shared/clocks/word/letters/edits'
import type { GridSize } from '@shared/clocks/word/letters/grid'
import { MAX_SIDE, MIN_SIDE } from '@shared/clocks/word/schema'
import ProblemList from '../../../features/problems/ProblemList.vue'
import { useMomentStore } from '../../../state/moment'
import UiButton from '../../../ui/UiButton.vue'
import UiNote from '../../../ui/UiNote.vue'
import UiNumber from '../../../ui/UiNumber.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSplitPage from '../../../ui/UiSplitPage.vue'
import { useFaceStore } from '../store'
import GridTools from './GridTools.vue'
import LetterGrid from './LetterGrid.vue'
import SelectedWord from './SelectedWord.vue'
import WordList from './WordList.vue'

const face = useFaceStore()
const moments = useMomentStore()

const side = (key: keyof GridSize) =>
  computed({
    get: () => face.size[key],
    set: (length) => face.edit((clock) => resize(clock, { ...face.size, [key]: length })),
  })
const width = side('width')
const height = side('height')
</script>

<template>
  <UiSplitPage @keydown.esc="face.selectedId = undefined">
    <template #head>
      <SelectedWord v-if="face.selected" :word="face.selected" />
      <p v-else class="row phrase" aria-label="Phrase" role="status">
        <span class="figure time">{{ formatTimeOfDay(moments.minute) }}</span>
        <span>{{ face.litWords.map(({ text }) => text).join(' ') }}</span>
      </p>
    </template>
    <LetterGrid />
    <template #tools>
      <UiNumber
        v-model="width"
        class="side"
        label="Columns"
        title="Columns"
        :min="MIN_SIDE"
        :max="MAX_SIDE"
      />
      <span class="hint" aria-hidden="true">×</span>
      <UiNumber
        v-model="height"
        class="side"
        label="Rows"
        title="Rows"
        :min="MIN_SIDE"
        :max="MAX_SIDE"
      />
      <span class="spacer" />
      <GridTools />
    </template>
    <template #aside>
      <UiSection title="Words">
        <WordList
          label="Words"
          shows-lit
          :is-pressed="(word) => word === face.selected"
          @choose="face.selectedId = $event === face.selected ? undefined : $event.id"
        />
        <p class="hint">Type into any cell. Choose a word to move it.</p>
      </UiSection>
      <UiSection title="Readability">
        <UiButton
          v-if="face.problems.some(({ word }) => word)"
          :icon="Sparkles"
          @click="face.page = 'solve'"
          >Find a cleaner face</UiButton
        >
        <ProblemList v-if="face.problems.length > 0" class="problems" :problems="face.problems" />
        <UiNote v-else tone="good" message="Every phrase reads cleanly." />
      </UiSection>
    </template>
  </UiSplitPage>
</template>

<style scoped>
.phrase {
  gap: var(--space-3);
  overflow: hidden;
  color: var(--accent-bright);
  font-size: var(--size-large);
  font-weight: 560;
  line-height: 1.2;
}
.time {
  color: var(--text-faint);
  font-weight: 400;
}
.side {
  width: 44px;
}
.problems {
  margin: 0 calc(-1 * var(--space-2));
}
</style>
