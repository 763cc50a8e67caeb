<script setup lang="ts">
import { computed, ref } from 'vue'
import { boardOf } from '@shared/core/hardware/boards'
import { useDesignStore } from '../../state/design'
import UiPages from '../../ui/UiPages.vue'
import type { EditorPage } from '../../ui/choice'
import ChipPage from '../flash/chip/ChipPage.vue'
import { usePortStore } from '../flash/ports'
import SerialMonitor from '../flash/serial/SerialMonitor.vue'
import { useProblemNavigation } from '../problems/reveal'
import BoardPage from './BoardPage.vue'
import TimePage from './TimePage.vue'
import { pageOf } from './pages'

const designs = useDesignStore()
const ports = usePortStore()
/** A real port may have another board on it than the design's. */
const canListen = computed(() => boardOf(designs.design).hasUart || !ports.isSimulated)
const pages = computed((): EditorPage[] => [
  { value: 'board', label: 'Board and pins', editor: BoardPage },
  ...(designs.design.rtc ? [{ value: 'time', label: 'Time', editor: TimePage }] : []),
  { value: 'chip', label: 'Chip', editor: ChipPage },
  ...(canListen.value ? [{ value: 'serial', label: 'Serial', editor: SerialMonitor }] : []),
])
const page = ref('board')

useProblemNavigation('hardware', (place) => (page.value = pageOf(place)))
</script>

<template>
  <UiPages v-model="page" :pages label="Hardware pages" />
</template>
