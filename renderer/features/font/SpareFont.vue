<script setup lang="ts">
import { computed, ref } from 'vue'
import { bundledFontFor } from '@shared/core/fonts/built-in'
import { createFont } from '@shared/core/fonts/glyphs'
import { MAX_GLYPH_SIDE, type SegmentCount } from '@shared/core/fonts/schema'
import { describeShape, type FontShape } from '@shared/core/fonts/shape'
import { useDesignStore } from '../../state/design'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import type { Choice } from '../../ui/choice'
import { useFontStore } from './store'

const KINDS: Choice<SegmentCount | 'dots'>[] = [
  { value: 7, label: '7 segments' },
  { value: 14, label: '14 segments' },
  { value: 16, label: '16 segments' },
  { value: 'dots', label: 'Dots' },
]

const designs = useDesignStore()
const fonts = useFontStore()
const kind = ref<SegmentCount | 'dots'>(16)
const width = ref(5)
const height = ref(7)
const spare = computed(() => designs.design.spareFont)

function start(): void {
  const shape: FontShape =
    kind.value === 'dots'
      ? { kind: 'dots', width: width.value, height: height.value }
      : { kind: 'segments', segments: kind.value }
  designs.replace({
    ...designs.design,
    spareFont: bundledFontFor(shape) ?? createFont(shape, 'My font', []),
  })
  fonts.wantsSpare = true
  fonts.open('A')
}
</script>

<template>
  <UiSection title="A font for another project">
    <p class="hint">
      The design can keep one spare font of any shape, to draw, import and export. The clock does
      not use it.
      <template v-if="spare"
        >It now holds “{{ spare.name }}”, of {{ describeShape(spare) }}.</template
      >
    </p>
    <div class="row">
      <UiSelect v-model="kind" label="Kind of spare font" :choices="KINDS" />
      <template v-if="kind === 'dots'">
        <UiNumber v-model="width" class="side" label="Dots across" :min="1" :max="MAX_GLYPH_SIDE" />
        <span class="hint" aria-hidden="true">×</span>
        <UiNumber v-model="height" class="side" label="Dots down" :min="1" :max="MAX_GLYPH_SIDE" />
      </template>
      <UiButton @click="start">{{ spare ? 'Replace the' : 'Start a' }} spare font</UiButton>
      <UiButton
        v-if="spare"
        variant="quiet"
        @click="designs.edit((design) => delete design.spareFont)"
        >Remove it</UiButton
      >
    </div>
  </UiSection>
</template>

<style scoped>
.side {
  width: 44px;
}
</style>
