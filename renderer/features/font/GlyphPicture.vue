<script setup lang="ts">
import { computed } from 'vue'
import type { Glyph } from '@shared/core/fonts/glyphs'
import type { FontShape } from '@shared/core/fonts/shape'
import { drawingOf, pathOf } from './geometry'

/** A small character, lit in the `--lit` colour of its surroundings. */
const { shape, glyph = undefined } = defineProps<{ shape: FontShape; glyph?: Glyph }>()
const drawing = computed(() => drawingOf(shape))
</script>

<template>
  <svg :viewBox="drawing.viewBox" aria-hidden="true">
    <path class="dark" :d="drawing.whole" />
    <path v-if="glyph" class="lit" :d="pathOf(shape, glyph)" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  flex: none;
}
.dark {
  fill: var(--text);
  opacity: 0.055;
}
.lit {
  fill: color-mix(in srgb, var(--lit) 85%, white);
}
</style>
