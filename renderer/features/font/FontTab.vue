<script setup lang="ts">
import { Upload } from '@lucide/vue'
import { computed, defineAsyncComponent, shallowRef } from 'vue'
import { useDesignStore } from '../../state/design'
import UiButton from '../../ui/UiButton.vue'
import UiPages from '../../ui/UiPages.vue'
import UiSelect from '../../ui/UiSelect.vue'
import type { EditorPage } from '../../ui/choice'
import { useTextImport } from '../files/text-import'
import { useProblemNavigation } from '../problems/reveal'
import GlyphsPage from './GlyphsPage.vue'
import { useFontStore, type FontPage } from './store'

const ImportDialog = defineAsyncComponent(() => import('./import/ImportDialog.vue'))

const PAGES: EditorPage<FontPage>[] = [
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
const FONT_CHOICES = [
  { value: false, label: "The clock's font" },
  { value: true, label: 'The spare font' },
]
/** The whole of Unifont as BDF takes 10 MB. */
const FONT_FILES = { what: 'a font', extensions: [], maxBytes: 32_000_000 }

const designs = useDesignStore()
const fonts = useFontStore()
/** The text in the import dialog. Undefined while the dialog is closed. */
const importText = shallowRef<string>()
const pickFile = useTextImport((text) => (importText.value = text), FONT_FILES)

const pages = computed(() =>
  PAGES.filter(({ value }) => value !== 'wiring' || fonts.font.kind === 'segments'),
)

useProblemNavigation('font', () => {
  fonts.wantsSpare = false
  fonts.open(fonts.missing[0] ?? fonts.character)
})
</script>

<template>
  <UiPages v-model="fonts.page" :pages label="Font pages" :style="{ '--lit': fonts.use.colour }">
    <template #actions>
      <UiSelect
        v-if="designs.design.spareFont"
        v-model="fonts.wantsSpare"
        label="Open font"
        :choices="FONT_CHOICES"
      />
      <UiButton variant="quiet" :icon="Upload" @click="importText = ''">Import…</UiButton>
      <ImportDialog
        v-if="importText !== undefined"
        v-model="importText"
        @pick="pickFile('Import a font')"
        @close="importText = undefined"
      />
    </template>
  </UiPages>
</template>
