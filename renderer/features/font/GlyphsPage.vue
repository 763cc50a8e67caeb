<script setup lang="ts">
import { useTemplateRef } from 'vue'
import CharacterMap from './CharacterMap.vue'
import FontWarnings from './FontWarnings.vue'
import GlyphEditor from './GlyphEditor.vue'
import SampleText from './SampleText.vue'

const editor = useTemplateRef('editor')
</script>

<template>
  <div class="glyphs">
    <GlyphEditor ref="editor" />
    <div class="side">
      <CharacterMap @edit="editor?.focus()" />
      <FontWarnings />
    </div>
    <SampleText class="across" />
  </div>
</template>

<style scoped>
.glyphs {
  position: absolute;
  inset: var(--space-2) var(--space-4) var(--space-3);
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 4fr) minmax(0, 5fr);
  gap: var(--space-2) var(--space-3);
}
.side {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: var(--space-2);
}
.across {
  grid-column: 1 / -1;
}
</style>
