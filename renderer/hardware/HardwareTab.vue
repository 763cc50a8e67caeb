<script setup lang="ts">
import { computed, ref } from 'vue'
import { boardOf } from '@shared/hardware/boards'
import { useDesignStore } from '../design/store'
import ChipPage from '../flash/chip/ChipPage.vue'
import { usePortStore } from '../flash/ports'
import SerialMonitor from '../flash/serial/SerialMonitor.vue'
import type { Page } from '../ui/choice'
import UiPages from '../ui/UiPages.vue'
import { useSoughtProblem } from '../workbench/sought'
import BoardPage from './BoardPage.vue'
import { pageOf } from './pages'
import TimePage from './TimePage.vue'

const designs = useDesignStore()
const ports = usePortStore()
/** A real port may have another board on it than the design's. */
const canListen = computed(() => boardOf(designs.design).hasUart || !ports.isSimulated)
const pages = computed((): Page[] => [
  { value: 'board', label: 'Board and pins', editor: BoardPage },
  ...(designs.design.rtc ? [{ value: 'time', label: 'Time', editor: TimePage }] : []),
  { value: 'chip', label: 'Chip', editor: ChipPage },
  ...(canListen.value ? [{ value: 'serial', label: 'Serial', editor: SerialMonitor }] : []),
])
const page = ref('board')

useSoughtProblem('hardware', (place) => (page.value = pageOf(place)))
</script>

<template>
  <UiPages v-model="page" :pages label="Hardware pages" />
</template>
