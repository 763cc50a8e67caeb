<script setup lang="ts">
import { computed } from 'vue'
import { isWordClock } from '@shared/clocks/word/schema'
import BafflePage from '../clocks/word/front/BafflePage.vue'
import FrontPage from '../clocks/word/front/FrontPage.vue'
import PlatePage from '../clocks/word/front/PlatePage.vue'
import SourcePage from '../features/make/SourcePage.vue'
import WiringPage from '../features/make/WiringPage.vue'
import { useMakeStore } from '../features/make/store'
import { useDesignStore } from '../state/design'
import UiPages from '../ui/UiPages.vue'
import type { EditorPage } from '../ui/choice'

const WORD_CLOCK_PAGES: EditorPage[] = [
  { value: 'front', label: 'Front', editor: FrontPage },
  { value: 'plate', label: 'Plate', editor: PlatePage },
  { value: 'baffle', label: 'Baffle', editor: BafflePage },
]
const COMMON_PAGES: EditorPage[] = [
  { value: 'wiring', label: 'Wiring sheet', editor: WiringPage },
  { value: 'source', label: 'Source', editor: SourcePage },
]

const designs = useDesignStore()
const make = useMakeStore()
const pages = computed(() => [
  ...(isWordClock(designs.design) ? WORD_CLOCK_PAGES : []),
  ...COMMON_PAGES,
])
</script>

<template>
  <UiPages v-model="make.page" :pages label="Make pages" />
</template>
