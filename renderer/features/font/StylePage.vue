<script setup lang="ts">
import { computed } from 'vue'
import { digitStylesFor, bundledFontFor } from '@shared/core/fonts/built-in'
import { glyphOf, layOutText, type Glyph } from '@shared/core/fonts/glyphs'
import { MAX_FONT_NAME_LENGTH, type Font } from '@shared/core/fonts/schema'
import { describeShape } from '@shared/core/fonts/shape'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import UiSection from '../../ui/UiSection.vue'
import SpareFont from './SpareFont.vue'
import TextLine from './TextLine.vue'
import { useFontStore } from './store'

const DIGITS = '0123456789'

const fonts = useFontStore()
const own = computed(() => bundledFontFor(fonts.font))
const styles = computed(() => digitStylesFor(fonts.font))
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
  <div class="sections">
    <UiField :label="`Name of this font of ${describeShape(fonts.font)}`">
      <input
        class="control"
        :value="fonts.font.name"
        :maxlength="MAX_FONT_NAME_LENGTH"
        @change="rename"
      />
    </UiField>
    <UiSection v-if="own" title="Digits">
      <div class="styles">
        <button
          v-for="style in styles"
          :key="style.name"
          class="choice"
          :aria-label="`${style.name} digits`"
          :aria-pressed="isInUse(style)"
          @click="fonts.setGlyphs(style.glyphs)"
        >
          {{ style.name }}
          <TextLine :shape="style" :places="layOutText(style, DIGITS)" :label="DIGITS" />
        </button>
        <div v-if="!styles.some(isInUse)" class="choice" aria-current="true">
          Your own
          <TextLine :shape="fonts.font" :places="layOutText(fonts.font, DIGITS)" :label="DIGITS" />
        </div>
      </div>
      <div class="row wrap">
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
.styles {
  display: grid;
  gap: var(--space-2);
}
.choice {
  --line-height: 3.2em;
  display: grid;
  grid-template-columns: 7em minmax(0, 1fr);
  align-items: center;
  padding: var(--space-2) var(--space-4);
  color: var(--text-soft);
}
.choice:is([aria-pressed='true'], [aria-current]) {
  color: var(--accent-bright);
}
</style>
