<script setup lang="ts">
import { nameOf } from '@shared/fonts/characters'
import { setText } from '@shared/fonts/glyphs'
import type { Font } from '@shared/fonts/schema'
import GlyphPicture from './GlyphPicture.vue'

/** Text as a row of such characters would show it. */
defineProps<{ font: Font; text: string }>()
defineEmits<{ choose: [character: string] }>()
</script>

<template>
  <span class="line" :class="font.kind" role="img" :aria-label="text">
    <span
      v-for="({ character, glyph }, place) in setText(font, text)"
      :key="place"
      :class="{ absent: glyph === undefined && character !== ' ' }"
      :title="glyph === undefined ? `The font has no ${nameOf(character)}` : undefined"
      @click="$emit('choose', character)"
    >
      <GlyphPicture :shape="font" :glyph />
    </span>
  </span>
</template>

<style scoped>
.line {
  --height: 32px;
  display: flex;
  gap: 2px;
  padding: var(--space-2) var(--space-3);
  overflow: auto hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  min-height: calc(var(--height) + 18px);
  background: var(--well);
}
.dots {
  --height: 20px;
  gap: calc(var(--height) / 4);
  padding-block: 14px;
  min-height: calc(var(--height) + 30px);
}
svg {
  height: var(--height);
}
.absent {
  border-radius: 3px;
  background: var(--error-wash);
}
@media (min-width: 1700px) and (min-height: 900px) {
  .line {
    --height: 50px;
  }
  .dots {
    --height: 30px;
  }
}
</style>
