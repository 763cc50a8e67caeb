<script setup lang="ts">
import { ref, type Component } from 'vue'
import ChipPage from '../flash/chip/ChipPage.vue'
import SerialPage from '../flash/serial/SerialPage.vue'
import type { Choice } from '../ui/choice'
import UiPages from '../ui/UiPages.vue'
import { useSoughtProblem } from '../workbench/sought'
import BoardPage from './BoardPage.vue'

const PAGES: (Choice<string> & { editor: Component })[] = [
  { value: 'board', label: 'Board and pins', editor: BoardPage },
  { value: 'chip', label: 'Chip', editor: ChipPage },
  { value: 'serial', label: 'Time and serial', editor: SerialPage },
]

const page = ref('board')

useSoughtProblem('hardware', () => (page.value = 'board'))
</script>

<template>
  <UiPages v-model="page" :pages="PAGES" label="Hardware pages">
    <component :is="PAGES.find(({ value }) => value === page)?.editor" />
  </UiPages>
</template>
