<script setup lang="ts">
import { computed, ref } from 'vue'
import { canHaveGlyph, nameOf, readRanges } from '@shared/core/fonts/characters'
import { glyphOf } from '@shared/core/fonts/glyphs'
import { useMessageStore } from '../../state/messages'
import GlyphGrid, { type GlyphGridCell } from './GlyphGrid.vue'
import { useFontStore } from './store'

const emit = defineEmits<{ edit: [] }>()
const fonts = useFontStore()
const wanted = ref('')

const cells = computed(() => {
  const twins = new Map(
    fonts.lookAlikes.flatMap(({ characters: [a, b] }) => [[a, b] as const, [b, a] as const]),
  )
  return fonts.characters.map((character): GlyphGridCell => {
    const cell = {
      character,
      glyph: glyphOf(fonts.font, character),
      isSelected: character === fonts.character,
    }
    if (fonts.missing.includes(character))
      return { ...cell, tone: 'error', remark: 'The clock needs it' }
    const twin = twins.get(character)
    return twin ? { ...cell, tone: 'warning', remark: `Looks like ${nameOf(twin)}` } : cell
  })
})

function goTo(): void {
  const messages = useMessageStore()
  try {
    const [code] = readRanges(wanted.value)[0] ?? []
    if (code === undefined) return
    if (!canHaveGlyph(code))
      return messages.notify('info', `${wanted.value} is a code that no text shows.`)
    fonts.open(String.fromCodePoint(code))
    wanted.value = ''
    emit('edit')
  } catch (error) {
    messages.fail(error)
  }
}
</script>

<template>
  <section class="map" aria-label="Character map">
    <header class="row">
      <h2 class="hint figure">{{ Object.keys(fonts.font.glyphs).length }} characters</h2>
      <span class="spacer" />
      <input
        v-model="wanted"
        class="control"
        aria-label="Add a character"
        title="Type a character or its code, and press Enter"
        placeholder="Add: é or U+20AC"
        spellcheck="false"
        @keydown.enter.prevent="goTo"
      />
    </header>
    <GlyphGrid
      v-model="fonts.character"
      label="Characters"
      :shape="fonts.font"
      :cells
      @enter="emit('edit')"
    />
  </section>
</template>

<style scoped>
.map {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: var(--space-2);
}
h2 {
  white-space: nowrap;
}
input {
  width: 11em;
}
</style>
