<script setup lang="ts">
import { Copy, Download } from '@lucide/vue'
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue'
import { writeBdf } from '@shared/core/fonts/write-bdf'
import { tableNameOf, writeFontHeader } from '@shared/tasks/exchange/font-header'
import { useFileStore } from '../../state/files'
import { useMessageStore } from '../../state/messages'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import UiSegmented from '../../ui/UiSegmented.vue'
import OrderSelect from './OrderSelect.vue'
import { useFontStore } from './store'

const FORMS = [
  { value: '.h', label: 'C header' },
  { value: '.bdf', label: 'BDF' },
]
const BASES = [
  { value: false, label: 'Hex' },
  { value: true, label: 'Binary' },
]

const fonts = useFontStore()
const extension = ref('.h')
const isBinary = ref(false)
const code = useTemplateRef('code')
const text = computed(() =>
  extension.value === '.h'
    ? writeFontHeader(fonts.font, fonts.order, isBinary.value)
    : writeBdf(fonts.font),
)

// Scrolls to the table, which is the part that changes with the bit order.
function showTable(): void {
  const lines = text.value.split('\n')
  const table = lines.findIndex((line) => line.startsWith('static const'))
  code.value!.scrollTop = (code.value!.scrollHeight * table) / lines.length
}
onMounted(showTable)
watch(extension, showTable, { flush: 'post' })

const save = (): Promise<void> =>
  useFileStore().pickAndWrite(
    'Export the font',
    tableNameOf(fonts.font) + extension.value,
    text.value,
  )

function copy(): void {
  code.value!.select()
  if (document.execCommand('copy')) useMessageStore().notify('good', 'Copied the font.')
}
</script>

<template>
  <div class="export">
    <div class="row">
      <UiField label="Format" group>
        <UiSegmented v-model="extension" label="Format" :choices="FORMS" />
      </UiField>
      <template v-if="extension === '.h'">
        <UiField label="Bit order" class="spacer"><OrderSelect /></UiField>
        <UiField label="Numbers" group>
          <UiSegmented v-model="isBinary" label="Numbers" :choices="BASES" />
        </UiField>
      </template>
    </div>
    <textarea
      ref="code"
      class="well"
      aria-label="Exported font"
      :value="text"
      wrap="off"
      readonly
    />
    <div class="row">
      <span class="hint spacer">It imports again unchanged.</span>
      <UiButton :icon="Copy" @click="copy">Copy</UiButton>
      <UiButton variant="primary" :icon="Download" @click="save">Save as…</UiButton>
    </div>
  </div>
</template>

<style scoped>
.export {
  position: absolute;
  inset: var(--space-3) var(--space-4);
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: var(--space-3);
}
textarea {
  padding: var(--space-3);
  color: var(--text-soft);
  font: var(--size-small) / 1.5 var(--font-code);
  resize: none;
}
</style>
