<script setup lang="ts">
import { useTemplateRef } from 'vue'
import CharacterMap from './CharacterMap.vue'
import FontWarnings from './FontWarnings.vue'
import GlyphEditor from './GlyphEditor.vue'
import { useFontStore } from './store'
import TextLine from './TextLine.vue'

const fonts = useFontStore()
const editor = useTemplateRef('editor')
</script>

<template>
  <div class="glyphs">
    <GlyphEditor ref="editor" />
    <div class="side">
      <CharacterMap @edit="editor?.focus()" />
      <FontWarnings />
    </div>
    <div class="sample">
      <input
        v-model="fonts.sample"
        class="control"
        aria-label="Sample text"
        placeholder="Sample text"
        maxlength="200"
        spellcheck="false"
      />
      <TextLine class="line" :font="fonts.font" :text="fonts.sample" @choose="fonts.open" />
    </div>
  </div>
</template>

<style scoped>
.glyphs {
  position: absolute;
  inset: var(--space-2) var(--space-4) var(--space-3);
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 4fr) minmax(0, 5fr);
  gap: var(--space-3);
}
.side {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: var(--space-2);
}
.sample {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: 10.5em minmax(0, 1fr);
  gap: var(--space-2);
}
.sample input {
  border-radius: var(--radius);
}
.line {
  cursor: pointer;
}
</style>
