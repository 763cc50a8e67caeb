<script setup lang="ts">
import { computed } from 'vue'
import { settingNamesOf, settingTitle, withUnusedBits } from '@shared/core/flashing/chips/chip'
import type { FuseField, SettingName } from '@shared/core/flashing/chips/chip'
import { fieldValue, withField } from '@shared/core/flashing/chips/fuses'
import UiButton from '../../../ui/UiButton.vue'
import UiNote from '../../../ui/UiNote.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import type { Choice } from '../../../ui/choice'
import ByteField from './ByteField.vue'
import { useChipStore } from './store'

const store = useChipStore()
const { isBusy } = store.work
const chip = computed(() => store.report!.chip)
const wanted = computed(() => store.wanted!)
const isFixed = computed(() => !store.canWriteFuses || isBusy.value)

function choicesOf(field: FuseField): Choice<number>[] {
  const meanings = { [fieldValue(field, wanted.value)]: 'Reserved', ...field.meanings }
  return Object.entries(meanings).map(([value, label]) => ({ value: Number(value), label }))
}

const isChanged = (field: FuseField): boolean =>
  fieldValue(field, wanted.value) !== fieldValue(field, store.report!.settings!)

function setByte(name: SettingName, value: number): void {
  store.wanted = { ...wanted.value, [name]: withUnusedBits(chip.value, name, value) }
}
</script>

<template>
  <UiSection title="Fuses and lock bits">
    <p v-if="!store.canWriteFuses" class="hint">A bootloader can only read them.</p>
    <div v-for="name in settingNamesOf(chip)" :key="name" class="byte">
      <label class="row head">
        <span class="title spacer">{{ settingTitle(name) }}</span>
        <span class="hint">0x</span>
        <ByteField
          class="control"
          :model-value="wanted[name]"
          :label="settingTitle(name)"
          :changed="store.changed.includes(name)"
          :disabled="isFixed"
          @update:model-value="setByte(name, $event)"
        />
      </label>
      <label
        v-for="field in chip.fields.filter(({ byte }) => byte === name)"
        :key="field.name"
        class="field"
        :class="{ changed: isChanged(field) }"
      >
        <span
          >{{ field.title }} <code class="hint">{{ field.name }}</code></span
        >
        <UiSelect
          :model-value="fieldValue(field, wanted)"
          :choices="choicesOf(field)"
          :disabled="isFixed"
          @update:model-value="store.wanted = withField(wanted, field, $event)"
        />
      </label>
    </div>
    <div v-if="store.changed.length > 0" class="stack floating pending">
      <UiNote
        v-for="{ severity, message } in store.hazards"
        :key="message"
        :tone="severity === 'danger' ? 'error' : 'warning'"
        :message
      />
      <div class="row">
        <span class="hint spacer">Not yet on the chip</span>
        <UiButton
          variant="quiet"
          :disabled="isBusy"
          @click="store.wanted = { ...store.report!.settings! }"
          >Discard</UiButton
        >
        <UiButton
          :variant="store.isUnsafe ? 'danger' : 'primary'"
          :disabled="isBusy"
          @click="store.writeFuses"
          >Write the fuses</UiButton
        >
      </div>
    </div>
  </UiSection>
</template>

<style scoped>
.byte {
  display: grid;
  gap: var(--space-1);
}
.title {
  font-weight: 600;
}
.title::first-letter {
  text-transform: uppercase;
}
.head input {
  width: 3.6em;
}
.field {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: center;
  gap: var(--space-3);
  color: var(--text-soft);
}
.field.changed {
  color: var(--accent-bright);
}
.pending {
  position: sticky;
  bottom: 0;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
}
</style>
