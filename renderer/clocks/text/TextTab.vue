<script setup lang="ts">
import { computed, ref } from 'vue'
import { usedNames } from '@shared/clocks/text/characters'
import { emitterColourOf } from '@shared/clocks/text/light'
import { isSingleCharacter } from '@shared/clocks/text/scene'
import ProblemList from '../../features/problems/ProblemList.vue'
import { useProblemNavigation } from '../../features/problems/reveal'
import { useDesignStore } from '../../state/design'
import UiPages from '../../ui/UiPages.vue'
import type { EditorPage } from '../../ui/choice'
import DatePage from './DatePage.vue'
import MessagePage from './MessagePage.vue'
import NamesPage from './NamesPage.vue'
import TimePage from './TimePage.vue'
import { useTextStore } from './store'

const TIME: EditorPage = { value: 'time', label: 'Time', editor: TimePage }
const TURNS: EditorPage[] = [
  { value: 'date', label: 'Date', editor: DatePage },
  { value: 'message', label: 'Message', editor: MessagePage },
]
const NAMES: EditorPage = { value: 'names', label: 'Names', editor: NamesPage }

const designs = useDesignStore()
const text = useTextStore()
const page = ref(TIME.value)
const pages = computed(() => {
  if (!isSingleCharacter(text.panel)) return [TIME, ...TURNS, NAMES]
  return usedNames(text.clock).length > 0 ? [TIME, NAMES] : [TIME]
})
const problems = computed(() =>
  designs.problems.filter(({ tab, code }) => tab === 'text' || code === 'font-missing'),
)

// A field's name starts with that of its page.
useProblemNavigation('text', ({ field }) => (page.value = field?.split('.')[0] ?? page.value))
</script>

<template>
  <div class="tab" :style="{ '--lit': emitterColourOf(text.panel, text.clock).hex }">
    <UiPages v-model="page" :pages label="Text pages" />
    <ProblemList v-if="problems.length > 0" :problems class="problems" />
  </div>
</template>

<style scoped>
.tab {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
}
.problems {
  max-height: 140px;
  padding: var(--space-1) var(--space-3);
  border-top: 1px solid var(--line);
  overflow-y: auto;
}
</style>
