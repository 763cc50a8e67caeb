<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, ref } from 'vue'
import { codeName, codeOf, writeRanges } from '@shared/core/fonts/characters'
import { glyphOf } from '@shared/core/fonts/glyphs'
import { shapeOfSource, convertFont } from '@shared/core/fonts/read/convert'
import UiButton from '../../../ui/UiButton.vue'
import GlyphGrid, { type GlyphGridCell } from '../GlyphGrid.vue'
import { useDraft } from './draft'

const PAGE_LENGTH = 256

const draft = useDraft()
const targetCode = ref(0)

const at = computed(() => {
  const found = draft.codes.findIndex((code) => code >= targetCode.value)
  return found < 0 ? draft.codes.length - 1 : found
})
const start = computed(() => at.value - (at.value % PAGE_LENGTH))
const page = computed(() => draft.codes.slice(start.value, start.value + PAGE_LENGTH))
const current = computed({
  get: () => String.fromCodePoint(draft.codes[at.value] ?? 0),
  set: (character) => (targetCode.value = codeOf(character)),
})

/** The glyphs as they would be imported or, while they do not fit, as they are in the file. */
const shown = computed(() => {
  const reading = draft.reading!
  const isAsItIs = reading.kind !== draft.shape!.kind || draft.needsFit
  return convertFont(
    reading,
    page.value,
    isAsItIs ? shapeOfSource(reading) : draft.shape!,
    draft.fit,
  )
})
const picked = computed(() => new Set(draft.picked))
const cells = computed(() =>
  page.value.map((code): GlyphGridCell => {
    const character = String.fromCodePoint(code)
    const isSelected = picked.value.has(code)
    const cell = { character, glyph: glyphOf(shown.value.font, character), isSelected }
    const isAltered = isSelected && shown.value.altered.includes(character)
    return isAltered ? { ...cell, tone: 'warning', remark: 'Altered to fit' } : cell
  }),
)
const isPagePicked = computed(() => page.value.every((code) => picked.value.has(code)))

function find({ target }: Event): void {
  const text = (target as HTMLInputElement).value.trim()
  const hex = /^(?:U\+|0x)([\da-f]+)$/i.exec(text)?.[1]
  if (text) targetCode.value = hex ? Number.parseInt(hex, 16) : codeOf(text)
}
</script>

<template>
  <div class="preview">
    <div class="row">
      <label class="row spacer">
        <span class="hint">Take</span>
        <input
          class="control spacer"
          :value="draft.ranges ?? writeRanges(draft.picked)"
          placeholder="0-9 A-Z Ä U+20"
          spellcheck="false"
          @change="draft.ranges = ($event.target as HTMLInputElement).value"
        />
      </label>
      <UiButton @click="draft.pick(page, !isPagePicked)"
        >{{ isPagePicked ? 'None' : 'All' }} of these</UiButton
      >
    </div>
    <GlyphGrid
      v-model="current"
      label="Glyphs to take"
      :shape="shown.font"
      :cells
      multiple
      @choose="draft.pick([codeOf($event)], !picked.has(codeOf($event)))"
    />
    <div v-if="draft.codes.length > PAGE_LENGTH" class="row">
      <UiButton
        :icon="ChevronLeft"
        label="Earlier glyphs"
        :disabled="start === 0"
        @click="targetCode = draft.codes[start - PAGE_LENGTH]!"
      />
      <UiButton
        :icon="ChevronRight"
        label="Later glyphs"
        :disabled="start + PAGE_LENGTH >= draft.codes.length"
        @click="targetCode = draft.codes[start + PAGE_LENGTH]!"
      />
      <span class="hint figure spacer">
        {{ codeName(page[0]!) }} to {{ codeName(page.at(-1)!) }}, of
        {{ draft.codes.length.toLocaleString('en') }} glyphs
      </span>
      <input class="control" aria-label="Go to" placeholder="Go to: Ж or U+0416" @input="find" />
    </div>
  </div>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: var(--space-2);
}
</style>
