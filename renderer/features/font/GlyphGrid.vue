<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue'
import { nameOf } from '@shared/core/fonts/characters'
import type { Glyph } from '@shared/core/fonts/glyphs'
import type { FontShape } from '@shared/core/fonts/shape'
import GlyphPicture from './GlyphPicture.vue'
import { ARROWS } from './arrows'

export interface GlyphGridCell {
  character: string
  glyph?: Glyph
  isSelected: boolean
  tone?: 'warning' | 'error'
  /** The tooltip that explains `tone`. */
  remark?: string
}

/** With more characters than this, the cells are drawn small. */
const MAX_LARGE_CELLS = 12

/** A map of characters. The arrows move through it, and typing a character leads to it. */
const { cells, multiple = false } = defineProps<{
  shape: FontShape
  cells: GlyphGridCell[]
  label: string
  multiple?: boolean
}>()
const current = defineModel<string>({ required: true })
const emit = defineEmits<{ choose: [character: string]; enter: [] }>()
const list = useTemplateRef('list')

function choose(character: string): void {
  current.value = character
  emit('choose', character)
}

function targetOf({ key }: KeyboardEvent): string | undefined {
  const arrow = ARROWS[key]
  const columns = getComputedStyle(list.value!).gridTemplateColumns.split(' ').length
  const at = cells.findIndex(({ character }) => character === current.value)
  if (arrow) return cells[at + arrow[0] + arrow[1] * columns]?.character ?? current.value
  if (key === 'Home' || key === 'End') return cells.at(key === 'Home' ? 0 : -1)?.character
  return [...key].length === 1 ? key : undefined
}

function onKey(event: KeyboardEvent): void {
  if ((event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph')) return
  const target = targetOf(event)
  if (multiple && [' ', 'Enter'].includes(event.key)) emit('choose', current.value)
  else if (event.key === 'Enter') emit('enter')
  else if (target !== undefined) current.value = target
  else return
  event.preventDefault()
}

watch(
  current,
  async () => {
    const hadFocus = list.value?.contains(document.activeElement)
    await nextTick()
    const cell = list.value?.querySelector<HTMLElement>('[tabindex="0"]')
    cell?.scrollIntoView({ block: 'nearest' })
    if (hadFocus) cell?.focus()
  },
  { immediate: true },
)
</script>

<template>
  <ul
    ref="list"
    class="well grid"
    :class="{
      fine: shape.kind === 'dots' && Math.max(shape.width, shape.height) > 8,
      few: cells.length <= MAX_LARGE_CELLS,
      multiple,
    }"
    role="listbox"
    :aria-label="label"
    :aria-multiselectable="multiple"
    @keydown="onKey"
  >
    <li
      v-for="{ character, glyph, isSelected, tone, remark } in cells"
      :key="character"
      role="option"
      :class="[tone, { absent: glyph === undefined }]"
      :aria-selected="isSelected"
      :aria-label="nameOf(character)"
      :title="remark"
      :tabindex="character === current ? 0 : -1"
      @click="choose(character)"
    >
      <GlyphPicture :shape :glyph />
      <span>{{ character === ' ' ? '␣' : character }}</span>
    </li>
  </ul>
</template>

<style scoped>
.grid {
  --cell: 31px;
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(var(--cell), 1fr));
  align-content: start;
  gap: 1px;
  padding: var(--space-1);
  overflow-y: auto;
}
.grid.multiple {
  --cell: 46px;
}
.grid.fine {
  --cell: 54px;
}
.grid.few {
  --cell: 5.6em;
}
.few li {
  padding: var(--space-3) 0 var(--space-1);
  font-size: var(--size);
  line-height: 2;
}
li {
  padding: 2px 0 0;
  border-radius: var(--radius-small);
  outline-offset: -2px;
  color: var(--text-faint);
  font-size: calc(var(--size-small) - 2px);
  line-height: 1.3;
  text-align: center;
  cursor: pointer;
  user-select: none;
}
svg {
  width: calc(var(--cell) * 0.6);
  height: calc(var(--cell) * 0.72);
  margin: auto;
}
li:hover {
  background: var(--raised);
}
.absent svg {
  opacity: 0.5;
}
.warning {
  background: var(--warning-wash);
  color: var(--warning);
}
.error {
  background: var(--error-wash);
  color: var(--error);
}
.grid:not(.multiple) > [aria-selected='true'] {
  background: var(--accent-wash);
  box-shadow: inset 0 0 0 1px var(--accent);
  color: var(--text);
}
.multiple > [aria-selected='false'] {
  --lit: var(--line-strong);
}
@media (min-width: 1700px) and (min-height: 900px) {
  .grid {
    --cell: 46px;
  }
  li {
    padding: 10px 0 6px;
    font-size: var(--size-small);
  }
}
</style>
