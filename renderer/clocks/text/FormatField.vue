<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { FORMAT_FIELDS } from '@shared/clocks/text/format'
import { MAX_FORMAT_LENGTH } from '@shared/clocks/text/schema'
import UiField from '../../ui/UiField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import FormatCards from './FormatCards.vue'
import TextInput from './TextInput.vue'
import { useTextStore } from './store'

const { part, presets } = defineProps<{ part: 'time' | 'date'; presets: readonly string[] }>()
const text = useTextStore()
const input = useTemplateRef('input')
const format = computed(() => text.clock[part]!.format)

const FIELD_CHOICES = [
  { value: '', label: 'Choose…', disabled: true },
  ...Object.entries(FORMAT_FIELDS).map(([value, { meaning }]) => ({
    value,
    label: `${value}  ${meaning}`,
  })),
]

function change(changed: string, gesture?: symbol): void {
  text.edit((clock) => (clock[part]!.format = changed), gesture)
}
</script>

<template>
  <FormatCards
    :model-value="format"
    :formats="presets"
    :aria-label="`Usual ${part} formats`"
    @update:model-value="change"
  />
  <div class="own">
    <UiField :label="part === 'time' ? 'Time format' : 'Date format'" :field="`${part}.format`">
      <TextInput
        ref="input"
        class="code"
        :text="format"
        :maxlength="MAX_FORMAT_LENGTH"
        @change="change"
      />
    </UiField>
    <UiField label="Insert a field">
      <UiSelect
        :key="format"
        model-value=""
        :choices="FIELD_CHOICES"
        @update:model-value="input?.insert($event)"
      />
    </UiField>
    <slot />
  </div>
</template>

<style scoped>
.own {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--space-2);
}
.code {
  font-family: var(--font-code);
}
</style>
