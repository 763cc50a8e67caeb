<script setup lang="ts">
import { Download, Plus, Upload } from '@lucide/vue'
import { computed, nextTick, onMounted, useTemplateRef } from 'vue'
import { counted } from '@shared/base/text/prose'
import { freeTimeFrom, withRow } from '@shared/clocks/word/phrases/edits'
import { phraseIndexAt } from '@shared/clocks/word/phrases/lookup'
import { readPhrases, writePhrases } from '@shared/clocks/word/phrases/phrase-file'
import { useTextImport } from '../../../features/files/text-import'
import { useDesignStore } from '../../../state/design'
import { useFileStore } from '../../../state/files'
import { useMessageStore } from '../../../state/messages'
import { useMomentStore } from '../../../state/moment'
import { toFileStem } from '../../../state/paths'
import UiButton from '../../../ui/UiButton.vue'
import UiSplitPage from '../../../ui/UiSplitPage.vue'
import { useFaceStore } from '../store'
import FitNote from './FitNote.vue'
import LanguageFields from './LanguageFields.vue'
import PhraseLine from './PhraseLine.vue'
import ReplaceWord from './ReplaceWord.vue'
import TimingFields from './TimingFields.vue'
import { usePhraseStore } from './store'

const face = useFaceStore()
const phrases = usePhraseStore()
const moments = useMomentStore()
const list = useTemplateRef('list')

const current = computed(() => phraseIndexAt(phrases.table, moments.minute))
const freeTime = computed(() => freeTimeFrom(phrases.table, moments.minute))
/**
 * The problem to show for each time. Errors come first in the list, so it is reversed to let them
 * win.
 */
const problemAt = computed(
  () =>
    new Map(
      face.problems
        .toReversed()
        .flatMap((problem) => (problem.times ?? []).map((time) => [time, problem] as const)),
    ),
)

async function focusPhrase(time: string | undefined): Promise<void> {
  await nextTick()
  list.value?.querySelector<HTMLElement>(`[data-phrase="${time}"]`)?.focus()
}

async function add(time: string): Promise<void> {
  phrases.change(withRow(phrases.table, { time, words: phrases.table[current.value]!.words }))
  await focusPhrase(time)
}

async function remove(row: number): Promise<void> {
  phrases.change(phrases.table.toSpliced(row, 1))
  await focusPhrase((phrases.table[row] ?? phrases.table.at(-1))!.time)
}

const pickFile = useTextImport((text) => {
  const { table, notes } = readPhrases(text)
  phrases.change(table)
  const count = counted(table.length, 'phrase')
  useMessageStore().notify('good', `Imported ${count}.`, notes.join(' ') || undefined)
})

/** The byte order mark makes Excel read the file as UTF-8. */
function exportTable(): Promise<void> {
  const name = `${toFileStem(useDesignStore().design.name)}.phrases.csv`
  const csv = `\ufeff${writePhrases(phrases.table)}`
  return useFileStore().pickAndWrite('Export the phrases', name, csv)
}

onMounted(() => list.value?.children[current.value]?.scrollIntoView({ block: 'center' }))
</script>

<template>
  <UiSplitPage>
    <template #head><FitNote /></template>
    <ol ref="list" class="well lines" aria-label="Phrases">
      <PhraseLine
        v-for="({ time, words }, row) in phrases.table"
        :key="time"
        :time
        :phrase="words.join(' ')"
        :problem="problemAt.get(time)"
        :is-current="row === current"
        :is-only="phrases.table.length === 1"
        @focusin="face.showTime(time)"
        @moved="focusPhrase"
        @step="focusPhrase(phrases.table[row + $event]?.time)"
        @remove="remove(row)"
      />
    </ol>
    <template #tools>
      <UiButton variant="quiet" :icon="Plus" :disabled="!freeTime" @click="add(freeTime!)">
        Add a time
      </UiButton>
      <span class="spacer" />
      <UiButton variant="quiet" :icon="Upload" @click="pickFile('Import phrases')">Import</UiButton>
      <UiButton variant="quiet" :icon="Download" @click="exportTable">Export</UiButton>
    </template>
    <template #aside>
      <LanguageFields />
      <TimingFields />
      <ReplaceWord />
    </template>
  </UiSplitPage>
</template>

<style scoped>
.lines {
  padding: var(--space-1);
  overflow-y: auto;
}
</style>
