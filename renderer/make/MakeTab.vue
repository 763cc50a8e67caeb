<script setup lang="ts">
import { computed } from 'vue'
import { isWordClock } from '@shared/wordclock/schema'
import { useDesignStore } from '../design/store'
import type { Page } from '../ui/choice'
import UiPages from '../ui/UiPages.vue'
import BafflePage from './BafflePage.vue'
import FrontPage from './FrontPage.vue'
import PlatePage from './PlatePage.vue'
import SourcePage from './SourcePage.vue'
import { useMakeStore } from './store'
import WiringPage from './WiringPage.vue'

const WOODWORK: Page[] = [
  { value: 'front', label: 'Front', editor: FrontPage },
  { value: 'plate', label: 'Plate', editor: PlatePage },
  { value: 'baffle', label: 'Baffle', editor: BafflePage },
]
const EVERY_CLOCK: Page[] = [
  { value: 'wiring', label: 'Wiring sheet', editor: WiringPage },
  { value: 'source', label: 'Source', editor: SourcePage },
]

const designs = useDesignStore()
const make = useMakeStore()
const pages = computed(() => [...(isWordClock(designs.design) ? WOODWORK : []), ...EVERY_CLOCK])
</script>

<template>
  <UiPages v-model="make.page" :pages label="Make pages" />
</template>
