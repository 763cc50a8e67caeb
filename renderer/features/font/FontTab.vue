<script setup lang="ts">
import { Upload } from '@lucide/vue'
import { computed, defineAsyncComponent, shallowRef } from 'vue'
import { useDesignStore } from '../../state/design'
import UiButton from '../../ui/UiButton.vue'
import UiPages from '../../ui/UiPages.vue'
import UiSelect from '../../ui/UiSelect.vue'
import type { Page } from '../../ui/choice'
import { useIncomingText } from '../files/incoming'
import { useSoughtProblem } from '../problems/reveal'
import GlyphsPage from './GlyphsPage.vue'
import { useFontStore, type FontPage } from './store'

const ImportDialog = defineAsyncComponent(() => import('./import/ImportDialog.vue'))

const PAGES: Page<FontPage>[] = [
  { value: 'glyphs', label: 'Glyphs', editor: GlyphsPage },
  { value: 'style', label: 'Style', editor: defineAsyncComponent(() => import('./StylePage.vue')) },
  {
    value: 'wiring',
    label: 'Wiring',
    editor: defineAsyncComponent(() => import('./WiringPage.vue')),
  },
  {
    value: 'export',
    label: 'Export',
    editor: defineAsyncComponent(() => import('./ExportPage.vue')),
  },
]
const SUBJECTS = [
  { value: false, label: "The clock's font" },
  { value: true, label: 'The spare font' },
]
/** The whole of Unifont as BDF takes 10 MB. */
const FONT_FILES = { what: 'a font', extensions: [], mostBytes: 32_000_000 }

const designs = useDesignStore()
const fonts = useFontStore()
/** The dialog is open while there is one. */
const incoming = shallowRef<string>()
const pickFile = useIncomingText((text) => (incoming.value = text), FONT_FILES)

const pages = computed(() =>
  PAGES.filter(({ value }) => value !== 'wiring' || fonts.font.kind === 'segments'),
)

useSoughtProblem('font', () => {
  fonts.wantsSpare = false
  fonts.open(fonts.lacking[0] ?? fonts.character)
})
</script>

<template>
  <UiPages v-model="fonts.page" :pages label="Font pages" :style="{ '--lit': fonts.use.colour }">
    <template #actions>
      <UiSelect
        v-if="designs.design.spareFont"
        v-model="fonts.wantsSpare"
        label="Open font"
        :choices="SUBJECTS"
      />
      <UiButton variant="quiet" :icon="Upload" @click="incoming = ''">Import…</UiButton>
      <ImportDialog
        v-if="incoming !== undefined"
        v-model="incoming"
        @pick="pickFile('Import a font')"
        @close="incoming = undefined"
      />
    </template>
  </UiPages>
</template>
