<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { FIELDS, formatText } from '@shared/textclock/format'
import { FORMAT_LENGTH } from '@shared/textclock/schema'
import UiField from '../ui/UiField.vue'
import UiSelect from '../ui/UiSelect.vue'
import { useTextStore } from './store'
import TextInput from './TextInput.vue'

const { part, presets } = defineProps<{ part: 'time' | 'date'; presets: readonly string[] }>()
const text = useTextStore()
const input = useTemplateRef('input')
const format = computed(() => text.clock[part]!.format)

/** An afternoon, on which no two fields look alike. */
const SAMPLE = new Date(Date.UTC(2027, 2, 19, 13, 25, 7))
const sampleOf = (given: string): string => formatText(given, SAMPLE, text.clock.names).trim()

const FIELD_CHOICES = [
  { value: '', label: 'Choose…', disabled: true },
  ...Object.entries(FIELDS).map(([value, { meaning }]) => ({
    value,
    label: `${value}  ${meaning}`,
  })),
]

function change(changed: string, gesture?: symbol): void {
  text.edit((clock) => (clock[part]!.format = changed), gesture)
}
</script>

<template>
  <div class="presets" role="group" :aria-label="`Usual ${part} formats`">
    <button
      v-for="preset in presets"
      :key="preset"
      :aria-pressed="preset === format"
      :title="preset"
      @click="change(preset)"
    >
      {{ sampleOf(preset) }}
    </button>
  </div>
  <div class="own">
    <UiField :label="part === 'time' ? 'Time format' : 'Date format'" :field="`${part}.format`">
      <TextInput
        ref="input"
        class="code"
        :text="format"
        :maxlength="FORMAT_LENGTH"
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
.presets {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}
.presets button {
  height: var(--control-height);
  padding: 0 var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius-small);
  background: var(--well);
  color: var(--text-soft);
  font-family: var(--font-code);
  cursor: pointer;
}
.presets button:hover {
  border-color: var(--line-strong);
  color: var(--text);
}
.presets button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-wash);
  color: var(--accent-bright);
}
.own {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: end;
  gap: var(--space-3);
}
.code {
  font-family: var(--font-code);
}
</style>
