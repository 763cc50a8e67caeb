<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import {
  BUNDLED_TYPEFACES,
  typefaceName,
  type TypefaceChoice,
} from '@shared/core/geometry/typefaces'
import { makeWorker } from '../../../features/make/worker-client'
import { useFileStore } from '../../../state/files'
import { useMessageStore } from '../../../state/messages'
import { splitPath } from '../../../state/paths'
import UiButton from '../../../ui/UiButton.vue'
import UiField from '../../../ui/UiField.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import { useClockField, useFaceStore } from '../store'

const face = useFaceStore()
const typeface = useClockField((clock) => clock.front, 'typeface')
const offered = computed(() => [...new Set<TypefaceChoice>([...BUNDLED_TYPEFACES, typeface.value])])
const choices = computed(() =>
  offered.value.map((one, value) => ({ value, label: typefaceName(one) })),
)
const index = computed({
  get: () => offered.value.indexOf(typeface.value),
  set: (at) => (typeface.value = offered.value[at]!),
})

async function load(): Promise<void> {
  const file = await useFileStore().pickAndRead('Load a typeface', ['.ttf', '.otf', '.woff'])
  if (!file) return
  const { name } = splitPath(file.path)
  const { choice, note } = await makeWorker.call('embedTypeface', [name, file.bytes, face.clock])
  typeface.value = choice
  if (note) useMessageStore().notify('warning', note)
}
</script>

<template>
  <div class="typeface">
    <UiField label="Typeface" field="front.typeface"><UiSelect v-model="index" :choices /></UiField>
    <UiButton
      :icon="FolderOpen"
      title="A TTF or OTF file, which the design then keeps"
      @click="load"
    >
      Your own…
    </UiButton>
  </div>
</template>

<style scoped>
.typeface {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
  gap: var(--space-2);
}
</style>
