<script setup lang="ts">
import { computed } from 'vue'
import { placesOf } from '@shared/clocks/text/edits'
import { fontOf } from '@shared/clocks/text/light'
import { BLANK, textOf, type Cell } from '@shared/clocks/text/line'
import TextLine from '../../features/font/TextLine.vue'
import { useTextStore } from './store'

/** Draws cells as the open clock's display would. With no cells, it draws the dark display. */
const { cells } = defineProps<{ cells: Cell[] }>()
const text = useTextStore()
const shown = computed(() =>
  cells.length > 0 ? cells : Array<Cell>(text.panel.characters).fill(BLANK),
)
</script>

<template>
  <TextLine
    :shape="fontOf(text.panel, text.clock)"
    :places="placesOf(text.panel, text.clock, shown)"
    :label="textOf(cells).trim()"
  />
</template>
