<script setup lang="ts">
import { Copy, Download } from '@lucide/vue'
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { writeBdf } from '@shared/fonts/write/bdf'
import { tableNameOf, writeFontHeader } from '@shared/fonts/write/c'
import { useFileStore } from '../files/store'
import { useMessageStore } from '../messages/store'
import UiButton from '../ui/UiButton.vue'
import UiSegmented from '../ui/UiSegmented.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import OrderSelect from './OrderSelect.vue'
import { useFontStore } from './store'

const FORMS = [
  { value: '.h', label: 'C header' },
  { value: '.bdf', label: 'BDF' },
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

// The table is what changes with the order, so it is what shows first.
onMounted(() => {
  const lines = text.value.split('\n')
  const table = lines.findIndex((line) => line.startsWith('static const'))
  code.value!.scrollTop = (code.value!.scrollHeight * table) / lines.length
})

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
      <UiSegmented v-model="extension" label="Format" :choices="FORMS" />
      <template v-if="extension === '.h'">
        <OrderSelect />
        <UiSwitch v-model="isBinary" label="Binary" />
      </template>
    </div>
    <textarea
      ref="code"
      class="control"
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
  border-color: var(--line);
  border-radius: var(--radius);
  color: var(--text-soft);
  font: var(--size-small) / 1.5 var(--font-code);
  resize: none;
}
</style>
