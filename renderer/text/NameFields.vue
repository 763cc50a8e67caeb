<script setup lang="ts">
import { computed } from 'vue'
import { usedNames } from '@shared/textclock/characters'
import { NAME_LANGUAGES, namesIn } from '@shared/textclock/names'
import { NAME_LENGTH } from '@shared/textclock/schema'
import UiField from '../ui/UiField.vue'
import UiSelect from '../ui/UiSelect.vue'
import { useTextStore } from './store'
import TextInput from './TextInput.vue'

const TITLES = {
  halves: 'Before and after noon',
  shortDays: 'Short day names',
  days: 'Day names',
  shortMonths: 'Short month names',
  months: 'Month names',
}

const text = useTextStore()
const used = computed(() => usedNames(text.clock))
const language = computed({
  get: () => text.clock.names.language,
  set: (id) => text.edit((clock) => (clock.names = namesIn(id))),
})
const titles = new Intl.DisplayNames('en', { type: 'language' })
const known = NAME_LANGUAGES.map((value) => ({ value, label: titles.of(value)! })).sort((a, b) =>
  a.label.localeCompare(b.label),
)
const choices = computed(() =>
  NAME_LANGUAGES.includes(language.value)
    ? known
    : [{ value: language.value, label: 'Your own', disabled: true }, ...known],
)
</script>

<template>
  <div class="language">
    <UiField label="Language"><UiSelect v-model="language" :choices /></UiField>
    <p class="hint">
      {{ used.length > 0 ? 'Change any name below.' : 'No format uses a name yet.' }}
      A letter that the font lacks is shown in its other case, or without its accent.
    </p>
  </div>
  <UiField v-for="field in used" :key="field" :label="TITLES[field]" group>
    <div class="names" :class="field">
      <TextInput
        v-for="(name, at) in text.clock.names[field]"
        :key="at"
        :text="name"
        :maxlength="NAME_LENGTH"
        :aria-label="`${TITLES[field]}, ${at + 1}`"
        @change="(typed, gesture) => text.edit(({ names }) => (names[field][at] = typed), gesture)"
      />
    </div>
  </UiField>
</template>

<style scoped>
.language {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
  align-items: end;
  gap: var(--space-3);
}
.names {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(60px, 1fr));
  gap: var(--space-1);
}
.names:is(.days, .months) {
  grid-template-columns: repeat(auto-fill, minmax(116px, 1fr));
}
</style>
