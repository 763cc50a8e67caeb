<script setup lang="ts">
import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  ClipboardPaste,
  Contrast,
  Copy,
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
  Trash2,
} from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import { codeName, codeOf, nameOf } from '@shared/fonts/characters'
import { blankGlyph, glyphOf, litParts, withoutGlyph } from '@shared/fonts/glyphs'
import { SEGMENT_NAMES } from '@shared/fonts/schema'
import { flipAcross, flipDown, invert, paint, shift } from '@shared/fonts/transform'
import UiButton from '../ui/UiButton.vue'
import { useGlyphClipboard } from './clipboard'
import { ARROWS } from './geometry'
import GlyphCanvas from './GlyphCanvas.vue'
import GlyphNumbers from './GlyphNumbers.vue'
import { useFontStore } from './store'

const moveBy = (key: string) => (): void =>
  fonts.setGlyph(shift(fonts.font, fonts.glyph, ...ARROWS[key]!))
const apply = (change: typeof invert) => (): void => fonts.setGlyph(change(fonts.font, fonts.glyph))

const TOOLS = [
  { name: 'Shift left', icon: ArrowLeft, keys: 'Shift+ArrowLeft', run: moveBy('ArrowLeft') },
  { name: 'Shift right', icon: ArrowRight, keys: 'Shift+ArrowRight', run: moveBy('ArrowRight') },
  { name: 'Shift up', icon: ArrowUp, keys: 'Shift+ArrowUp', run: moveBy('ArrowUp') },
  { name: 'Shift down', icon: ArrowDown, keys: 'Shift+ArrowDown', run: moveBy('ArrowDown') },
  { name: 'Flip across', icon: FlipVertical2, keys: 'X', run: apply(flipAcross) },
  { name: 'Flip upside down', icon: FlipHorizontal2, keys: 'Y', run: apply(flipDown) },
  { name: 'Invert', icon: Contrast, keys: 'I', run: apply(invert) },
  { name: 'Clear', icon: Eraser, keys: 'Delete', run: apply(blankGlyph) },
]

const fonts = useFontStore()
const clipboard = useGlyphClipboard()
const canvas = useTemplateRef('canvas')

const names = computed(() =>
  fonts.font.kind === 'segments' ? SEGMENT_NAMES[fonts.font.segments] : [],
)
const lit = computed(() => litParts(fonts.font, fonts.glyph))
const faint = computed(() => {
  const glyph = glyphOf(fonts.font, fonts.behind)
  return glyph === undefined ? [] : litParts(fonts.font, glyph)
})

/** A drag lights or darkens all that it crosses, as its first touch did. */
let lights = true

function press(part: number, gesture: symbol): void {
  lights = !lit.value[part]
  cross(part, gesture)
}

function cross(part: number, gesture: symbol): void {
  fonts.setGlyph(paint(fonts.font, fonts.glyph, [part], lights), gesture)
}

/** A segment's letter switches it. A split bar counts through left, right, both and none. */
function switchNamed(key: string): boolean {
  const parts = names.value.flatMap((name, part) => (name.replace(/\d/, '') === key ? part : []))
  const count = parts.reduce((sum, part, bit) => sum + (Number(lit.value[part]) << bit), 1)
  const draw = (glyph: typeof fonts.glyph, part: number, bit: number) =>
    paint(fonts.font, glyph, [part], ((count >> bit) & 1) === 1)
  if (parts.length > 0) fonts.setGlyph(parts.reduce(draw, fonts.glyph))
  return parts.length > 0
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const key = event.key === 'Backspace' ? 'delete' : event.key.toLowerCase()
  const pressed = event.shiftKey ? `shift+${key}` : key
  const tool = TOOLS.find(({ keys }) => keys.toLowerCase() === pressed)
  if (tool) tool.run()
  else if (key === 'pageup' || key === 'pagedown') fonts.step(key === 'pageup' ? -1 : 1)
  else if (!switchNamed(key === '.' ? 'dp' : key)) return
  event.preventDefault()
}

function setBehind({ target }: Event): void {
  const input = target as HTMLInputElement
  input.value = fonts.behind = [...input.value.normalize('NFC')].at(-1) ?? ''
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
      <div class="tools">
        <UiButton
          v-for="tool in TOOLS"
          :key="tool.name"
          variant="quiet"
          :icon="tool.icon"
          :label="tool.name"
          :title="`${tool.name} (${tool.keys.replace('Arrow', '')})`"
          :aria-keyshortcuts="tool.keys"
          @click="tool.run"
        />
        <label title="Show another character faintly behind this one">
          Behind
          <input
            class="control behind"
            :value="fonts.behind"
            spellcheck="false"
            @input="setBehind"
          />
        </label>
      </div>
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
.tools {
  display: flex;
  flex-direction: column;
  align-items: center;
}
.tools > button {
  flex: 0 1 auto;
  min-height: 0;
}
label {
  display: grid;
  flex: none;
  justify-items: center;
  margin-top: auto;
  color: var(--text-faint);
  font-size: calc(var(--size-small) - 2px);
}
.behind {
  width: var(--control-height);
  padding: 0;
  color: var(--select);
  font-size: var(--size);
  text-align: center;
}
</style>
