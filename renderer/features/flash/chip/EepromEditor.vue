<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { hexDigits } from '@shared/base/bits'
import { ERASED, hexAddress } from '@shared/base/hex/image'
import { printable, ROW_BYTES } from '@shared/tasks/flashing/describe'
import UiButton from '../../../ui/UiButton.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import ByteField from './ByteField.vue'
import { useChipStore } from './store'

const PAGE_BYTES = 256
const MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -ROW_BYTES,
  ArrowDown: ROW_BYTES,
}

const store = useChipStore()
const { isBusy } = store.work
const grid = useTemplateRef('grid')
const start = ref(0)
/** The one cell that Tab reaches. The arrows move on from there. */
const current = ref(0)

const range = (from: number, to: number, step = 1): number[] =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, index) => from + index * step)

const size = computed(() => store.eeprom!.length)
const pages = computed(() =>
  range(0, size.value, PAGE_BYTES).map((value) => ({ value, label: `From ${hexAddress(value)}` })),
)
const rows = computed(() =>
  range(start.value, Math.min(size.value, start.value + PAGE_BYTES), ROW_BYTES).map((first) =>
    range(first, first + ROW_BYTES),
  ),
)
const byteAt = (address: number): number => store.edits.get(address) ?? store.eeprom![address]!

function move(event: KeyboardEvent): void {
  const step = MOVES[event.key]
  if (!step) return
  event.preventDefault()
  grid.value!.querySelectorAll('input')[current.value - start.value + step]?.focus()
}

watch(start, (first) => (current.value = first))
watch(size, () => (start.value = 0))
</script>

<template>
  <UiSection title="EEPROM">
    <template #actions>
      <UiSelect
        v-if="pages.length > 1"
        v-model="start"
        :choices="pages"
        label="Part of the EEPROM"
      />
    </template>
    <div ref="grid" class="well grid" role="group" aria-label="EEPROM" @keydown="move">
      <template v-for="row in rows" :key="row[0]">
        <code class="hint">{{ hexDigits(row[0]!, 3) }}</code>
        <ByteField
          v-for="address in row"
          :key="address"
          class="cell"
          :class="{ blank: byteAt(address) === ERASED }"
          :model-value="byteAt(address)"
          :label="hexAddress(address)"
          :changed="store.edits.has(address)"
          :tabindex="address === current ? 0 : -1"
          :readonly="isBusy"
          @focus="current = address"
          @update:model-value="store.editEeprom(address, $event)"
        />
        <code class="hint text">{{ printable(row.map(byteAt)) }}</code>
      </template>
    </div>
    <div class="row">
      <span class="hint spacer">Only the bytes that you change are written.</span>
      <UiButton
        variant="quiet"
        :disabled="isBusy || store.edits.size === 0"
        @click="store.edits.clear()"
        >Discard</UiButton
      >
      <UiButton
        :variant="store.edits.size > 0 ? 'primary' : 'normal'"
        :disabled="isBusy || store.edits.size === 0"
        @click="store.writeEeprom"
        >Write the EEPROM</UiButton
      >
    </div>
  </UiSection>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template-columns: 3em repeat(16, minmax(1.6em, 1fr)) auto;
  align-items: center;
  padding: var(--space-2);
  overflow-x: auto;
  font-size: var(--size-small);
}
.cell {
  min-width: 0;
  padding: 2px 0;
  border: 0;
  border-radius: 3px;
}
.cell:not(.changed) {
  background: none;
}
.blank:not(.changed) {
  color: var(--text-faint);
}
.text {
  padding-left: var(--space-2);
  white-space: pre;
}
</style>
