<script setup lang="ts">
import { nameOf } from '@shared/core/fonts/characters'
import type { LineGlyph } from '@shared/core/fonts/glyphs'
import type { FontShape } from '@shared/core/fonts/shape'
import GlyphPicture from './GlyphPicture.vue'

/** A row of small characters, `--line-height` high. They shrink to fit, unless told to wrap. */
defineProps<{ shape: FontShape; places: LineGlyph[]; label: string }>()
defineEmits<{ choose: [character: string] }>()

const isMissing = ({ character, glyph }: LineGlyph): boolean =>
  glyph === undefined && character !== ' '
</script>

<template>
  <span class="line" :class="shape.kind" role="img" :aria-label="label || 'No text'">
    <span
      v-for="(place, at) in places"
      :key="at"
      :class="{ lacking: isMissing(place) }"
      :title="isMissing(place) ? `The font has no ${nameOf(place.character)}` : undefined"
      @click="$emit('choose', place.character)"
    >
      <GlyphPicture :shape :glyph="place.glyph" />
    </span>
  </span>
</template>

<style scoped>
.line {
  --height: var(--line-height, 2.6em);
  display: flex;
}
.line > span {
  min-width: 0;
}
svg {
  max-width: 100%;
  height: var(--height);
}
/* Dots fill their cell to its edge, where segments leave a margin. */
.dots {
  column-gap: calc(var(--height) / 6);
}
.dots svg {
  height: calc(var(--height) * 0.7);
  margin-block: calc(var(--height) * 0.15);
}
.lacking {
  border-radius: 3px;
  background: var(--error-wash);
}
</style>
