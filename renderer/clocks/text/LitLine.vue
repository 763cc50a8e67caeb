<script setup lang="ts">
import { computed } from 'vue'
import { lineGlyphsOf } from '@shared/clocks/text/edits'
import { fontOf } from '@shared/clocks/text/light'
import { BLANK, textOf, type TextCell } from '@shared/clocks/text/line'
import TextLine from '../../features/font/TextLine.vue'
import { useTextStore } from './store'

/** Draws cells as the open clock's display would. With no cells, it draws the dark display. */
const { cells } = defineProps<{ cells: TextCell[] }>()
const text = useTextStore()
const shown = computed(() =>
  cells.length > 0 ? cells : Array<TextCell>(text.panel.characters).fill(BLANK),
)
</script>

<template>
  <TextLine
    :shape="fontOf(text.panel, text.clock)"
    :places="lineGlyphsOf(text.panel, text.clock, shown)"
    :label="textOf(cells).trim()"
  />
</template>
