<script setup lang="ts">
import { computed } from 'vue'
import { NAME_LANGUAGES, namesIn } from '@shared/clocks/text/names'
import UiField from '../../ui/UiField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useTextStore } from './store'

const TITLES = new Intl.DisplayNames('en', { type: 'language' })
const KNOWN = NAME_LANGUAGES.map((value) => ({ value, label: TITLES.of(value)! })).sort((a, b) =>
  a.label.localeCompare(b.label),
)

const text = useTextStore()
const language = computed({
  get: () => text.clock.names.language,
  set: (id) => text.edit((clock) => (clock.names = namesIn(id))),
})
const choices = computed(() =>
  NAME_LANGUAGES.includes(language.value)
    ? KNOWN
    : [{ value: language.value, label: 'Your own', disabled: true }, ...KNOWN],
)
</script>

<template>
  <UiField label="Language"><UiSelect v-model="language" :choices /></UiField>
</template>
