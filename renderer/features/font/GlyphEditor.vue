<script setup lang="ts">
import { ClipboardPaste, Copy, Trash2 } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import { codeName, codeOf, nameOf } from '@shared/core/fonts/characters'
import { glyphOf, litParts, withoutGlyph } from '@shared/core/fonts/glyphs'
import { SEGMENT_NAMES } from '@shared/core/fonts/schema'
import { paint, switchSegment } from '@shared/core/fonts/transform'
import UiButton from '../../ui/UiButton.vue'
import GlyphCanvas from './GlyphCanvas.vue'
import GlyphNumbers from './GlyphNumbers.vue'
import GlyphTools from './GlyphTools.vue'
import { useGlyphClipboard } from './clipboard'
import { useFontStore } from './store'
import { toolFor } from './tools'

const fonts = useFontStore()
const clipboard = useGlyphClipboard()
const canvas = useTemplateRef('canvas')

const names = computed(() =>
  fonts.font.kind === 'segments' ? SEGMENT_NAMES[fonts.font.segments] : [],
)
const lit = computed(() => litParts(fonts.font, fonts.glyph))
const faint = computed(() => {
  const glyph = glyphOf(fonts.font, fonts.underlay)
  return glyph === undefined ? [] : litParts(fonts.font, glyph)
})

/** Whether the current drag lights or darkens the parts that it crosses. Its first part decides. */
let lights = true

function press(part: number, gesture: symbol): void {
  lights = !lit.value[part]
  cross(part, gesture)
}

function cross(part: number, gesture: symbol): void {
  fonts.setGlyph(paint(fonts.font, fonts.glyph, [part], lights), gesture)
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const { font, glyph } = fonts
  const key = event.key.toLowerCase()
  const changed =
    toolFor(event)?.change(font, glyph) ?? switchSegment(font, glyph, key === '.' ? 'dp' : key)
  if (changed !== undefined) fonts.setGlyph(changed)
  else if (key === 'pageup' || key === 'pagedown') fonts.step(key === 'pageup' ? -1 : 1)
  else return
  event.preventDefault()
}

defineExpose({ focus: () => canvas.value?.focus() })
</script>

<template>
  <section class="editor" aria-label="Glyph">
    <header class="row">
      <h2 class="character truncate" :class="{ named: nameOf(fonts.character).length > 2 }">
        {{ nameOf(fonts.character) }}
      </h2>
      <span class="hint figure truncate">
        {{ fonts.hasGlyph ? codeName(codeOf(fonts.character)) : 'Not drawn yet' }}
      </span>
      <span class="spacer" />
      <div class="row buttons">
        <UiButton variant="quiet" :icon="Copy" label="Copy the glyph" @click="clipboard.copy" />
        <UiButton
          variant="quiet"
          :icon="ClipboardPaste"
          label="Paste the glyph"
          :disabled="!fonts.copied"
          @click="clipboard.paste"
        />
        <UiButton
          variant="quiet"
          :icon="Trash2"
          label="Take the character out of the font"
          :disabled="!fonts.hasGlyph"
          @click="fonts.setFont(withoutGlyph(fonts.font, fonts.character))"
        />
      </div>
    </header>
    <div class="stage">
      <GlyphCanvas
        ref="canvas"
        :shape="fonts.font"
        :label="`Drawing of ${nameOf(fonts.character)}`"
        :lit
        :faint
        :marks="names"
        @press="press"
        @cross="cross"
        @keydown="onKey"
      />
      <GlyphTools />
    </div>
    <GlyphNumbers />
  </section>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: var(--space-2);
}
.character {
  flex: none;
  min-width: 20px;
  font-size: var(--size-title);
  font-weight: 600;
  line-height: var(--control-height);
}
.named {
  font-size: var(--size-large);
}
.buttons {
  gap: 0;
}
.stage {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
  gap: var(--space-1);
}
</style>
