<script setup lang="ts">
import { computed } from 'vue'
import { glyphOf, type Glyph } from '@shared/fonts/glyphs'
import { digitStylesFor, ownFontFor } from '@shared/fonts/own'
import { LONGEST_NAME, type Font } from '@shared/fonts/schema'
import { describeShape } from '@shared/fonts/shape'
import UiButton from '../ui/UiButton.vue'
import UiField from '../ui/UiField.vue'
import UiSection from '../ui/UiSection.vue'
import SpareFont from './SpareFont.vue'
import { useFontStore } from './store'
import TextLine from './TextLine.vue'

const fonts = useFontStore()
const own = computed(() => ownFontFor(fonts.font))
const absent = computed(() =>
  Object.entries<Glyph>(own.value?.glyphs ?? {}).filter(
    ([key]) => glyphOf(fonts.font, key) === undefined,
  ),
)

const isInUse = (style: Font): boolean =>
  Object.entries<Glyph>(style.glyphs).every(
    ([digit, glyph]) => String(glyphOf(fonts.font, digit)) === String(glyph),
  )

function rename({ target }: Event): void {
  const name = (target as HTMLInputElement).value
  if (name !== fonts.font.name) fonts.setFont({ ...fonts.font, name })
}
</script>

<template>
  <div class="stack page">
    <UiField :label="`Name of this font of ${describeShape(fonts.font)}`">
      <input class="control" :value="fonts.font.name" :maxlength="LONGEST_NAME" @change="rename" />
    </UiField>
    <UiSection v-if="own" title="Digits">
      <div class="styles">
        <button
          v-for="style in digitStylesFor(fonts.font)"
          :key="style.name"
          class="style"
          :aria-label="`${style.name} digits`"
          :aria-pressed="isInUse(style)"
          @click="fonts.setGlyphs(style.glyphs)"
        >
          {{ style.name }}
          <TextLine class="digits" :font="style" text="0123456789" />
        </button>
      </div>
      <div class="row">
        <UiButton
          :disabled="absent.length === 0"
          @click="fonts.setGlyphs(Object.fromEntries(absent))"
        >
          Fill the gaps from {{ own.name }}
        </UiButton>
        <UiButton @click="fonts.setFont(own)">Start again from {{ own.name }}</UiButton>
      </div>
    </UiSection>
    <SpareFont />
  </div>
</template>

<style scoped>
.page {
  gap: var(--space-4);
}
.styles {
  display: grid;
  gap: var(--space-1);
}
.style {
  display: grid;
  grid-template-columns: 7em minmax(0, 1fr);
  align-items: center;
  padding-left: var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--well);
  color: var(--text-soft);
}
.style:hover {
  border-color: var(--line-strong);
}
.style[aria-pressed='true'] {
  border-color: var(--accent);
  color: var(--text);
}
.style .digits {
  border: 0;
}
</style>
