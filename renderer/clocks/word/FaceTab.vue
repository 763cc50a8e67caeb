<script setup lang="ts">
import { defineAsyncComponent, watch } from 'vue'
import { useProblemNavigation } from '../../features/problems/reveal'
import { useWorkbenchStore } from '../../state/workbench'
import UiPages from '../../ui/UiPages.vue'
import type { EditorPage } from '../../ui/choice'
import LettersPage from './letters/LettersPage.vue'
import { useFaceStore, type FacePage } from './store'

const PAGES: EditorPage<FacePage>[] = [
  { value: 'letters', label: 'Letters', editor: LettersPage },
  {
    value: 'phrases',
    label: 'Phrases',
    editor: defineAsyncComponent(() => import('./phrases/PhrasesPage.vue')),
  },
  {
    value: 'solve',
    label: 'Solve',
    editor: defineAsyncComponent(() => import('./solver/SolvePage.vue')),
  },
  {
    value: 'day',
    label: 'Whole day',
    editor: defineAsyncComponent(() => import('./phrases/DayPage.vue')),
  },
  {
    value: 'colour',
    label: 'Colour',
    editor: defineAsyncComponent(() => import('./leds/ColourPage.vue')),
  },
  {
    value: 'panel',
    label: 'Panel',
    editor: defineAsyncComponent(() => import('./leds/PanelPage.vue')),
  },
]

/** The pages that hold the fields which a problem may name, by the field's first part. */
const PAGE_OF_FIELD: Record<string, FacePage> = {
  panel: 'panel',
  currentLimitMa: 'colour',
  dithering: 'colour',
  wordColours: 'colour',
}

const face = useFaceStore()
const workbench = useWorkbenchStore()

useProblemNavigation('face', ({ field = '', word }) => {
  face.page = PAGE_OF_FIELD[field.split('.')[0]!] ?? 'letters'
  face.selectedId = word
})

watch(
  () => workbench.picked,
  () => face.page !== 'panel' && (face.page = 'letters'),
)
</script>

<template>
  <UiPages v-model="face.page" :pages="PAGES" label="Face pages" />
</template>
