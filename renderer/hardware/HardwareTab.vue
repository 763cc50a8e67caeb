<script setup lang="ts">
import { computed, ref } from 'vue'
import { useDesignStore } from '../design/store'
import ChipPage from '../flash/chip/ChipPage.vue'
import SerialPage from '../flash/serial/SerialPage.vue'
import type { Page } from '../ui/choice'
import UiPages from '../ui/UiPages.vue'
import { useSoughtProblem } from '../workbench/sought'
import BoardPage from './BoardPage.vue'

const designs = useDesignStore()
const pages = computed((): Page[] => [
  { value: 'board', label: 'Board and pins', editor: BoardPage },
  { value: 'chip', label: 'Chip', editor: ChipPage },
  { value: 'serial', label: designs.design.rtc ? 'Time and serial' : 'Serial', editor: SerialPage },
])
const page = ref('board')

useSoughtProblem('hardware', () => (page.value = 'board'))
</script>

<template>
  <UiPages v-model="page" :pages label="Hardware pages" />
</template>
