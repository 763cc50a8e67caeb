import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { byCode, PRINTABLE_ASCII } from '@shared/core/fonts/characters'
import {
  blankGlyph,
  charactersOf,
  glyphOf,
  shownGlyph,
  withGlyphs,
  type Glyph,
} from '@shared/core/fonts/glyphs'
import { findLookAlikes } from '@shared/core/fonts/look-alikes'
import type { Font } from '@shared/core/fonts/schema'
import type { FontUse } from '@shared/core/fonts/use'
import type { Design } from '@shared/design/schema'
import { displayOrder, fontUseOf, ordersOf } from '@shared/tasks/font-use'
import { useDesignStore } from '../../state/design'
import { useMessageStore } from '../../state/messages'

export type FontPage = 'glyphs' | 'style' | 'wiring' | 'export'

const FIRST_CHARACTER = 'A'
const SAMPLE = 'QUICK FOX 12.59'
/** Seven segments have no Q, K or X that anyone could read. */
const SEVEN_SEGMENT_SAMPLE = 'HELLO 12.59'

function sampleFor({ font, needed, showsOnlyNeeded }: FontUse<Design>): string {
  if (showsOnlyNeeded) return needed.join('')
  return font.kind === 'segments' && font.segments === 7 ? SEVEN_SEGMENT_SAMPLE : SAMPLE
}

/** What the Font tab has open. */
export const useFontStore = defineStore('font', () => {
  const designs = useDesignStore()
  const page = ref<FontPage>('glyphs')
  const character = ref(FIRST_CHARACTER)
  const wantsSpare = ref(false)
  const orderId = ref<string>()
  /** The character that shows faintly behind the open one. */
  const underlay = ref('')
  const sample = ref(SAMPLE)
  const copied = shallowRef<string>()

  const isSpare = computed(() => wantsSpare.value && designs.design.spareFont !== undefined)
  /** Keeps its last value for a design with no font, because the store outlives the Font tab. */
  const use = computed((previous?: FontUse<Design>) =>
    previous && !designs.display.tabs.includes('font')
      ? previous
      : fontUseOf(designs.design, isSpare.value),
  )
  const font = computed(() => use.value.font)
  const hasGlyph = computed(() => glyphOf(font.value, character.value) !== undefined)
  const glyph = computed(() => glyphOf(font.value, character.value) ?? blankGlyph(font.value))
  const missing = computed(() =>
    use.value.needed.filter(
      (needed) => needed !== ' ' && shownGlyph(font.value, needed) === undefined,
    ),
  )
  const lookAlikes = computed(() => findLookAlikes(font.value))
  /** The characters that the character map lists, with or without a glyph. */
  const characters = computed(() =>
    [
      ...new Set([
        ...(use.value.showsOnlyNeeded ? use.value.needed : PRINTABLE_ASCII),
        ...charactersOf(font.value),
        ...missing.value,
        character.value,
      ]),
    ].sort(byCode),
  )

  const orders = computed(() => ordersOf(designs.design, use.value))
  const ownOrder = computed(() => displayOrder(use.value))
  const order = computed(
    () => orders.value.find(({ id }) => id === orderId.value) ?? orders.value[0]!,
  )

  function setFont(changed: Font, gesture?: symbol): void {
    designs.replace(use.value.withFont(changed), gesture)
  }

  function setGlyphs(glyphs: Record<string, Glyph>, gesture?: symbol): void {
    const isNew = ([key, drawn]: [string, Glyph]) =>
      glyphOf(font.value, key)?.toString() !== String(drawn)
    try {
      if (Object.entries(glyphs).some(isNew)) setFont(withGlyphs(font.value, glyphs), gesture)
    } catch (error) {
      useMessageStore().fail(error)
    }
  }

  const setGlyph = (drawn: Glyph, gesture?: symbol): void =>
    setGlyphs({ [character.value]: drawn }, gesture)

  function step(by: number): void {
    const all = characters.value
    character.value = all[Math.max(0, Math.min(all.length - 1, all.indexOf(character.value) + by))]!
  }

  function open(wanted: string): void {
    page.value = 'glyphs'
    character.value = wanted
  }

  watch(
    () => designs.generation,
    () => {
      wantsSpare.value = false
      orderId.value = undefined
      underlay.value = ''
      open(use.value.showsOnlyNeeded ? use.value.needed[0]! : FIRST_CHARACTER)
      sample.value = sampleFor(use.value)
    },
    { immediate: true },
  )

  return {
    ...{ page, character, wantsSpare, orderId, underlay, sample, copied },
    ...{ isSpare, use, font, hasGlyph, glyph, missing, lookAlikes, characters },
    ...{ orders, ownOrder, order },
    ...{ setFont, setGlyphs, setGlyph, step, open },
  }
})
