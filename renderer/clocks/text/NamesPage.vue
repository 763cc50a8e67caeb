<script setup lang="ts">
import { computed } from 'vue'
import { usedNames } from '@shared/clocks/text/characters'
import { NAME_FIELDS } from '@shared/clocks/text/format'
import { MAX_NAME_LENGTH } from '@shared/clocks/text/schema'
import UiField from '../../ui/UiField.vue'
import LanguageField from './LanguageField.vue'
import TextInput from './TextInput.vue'
import { useTextStore } from './store'

const LISTS = {
  halves: { title: 'Before and after noon', code: '%p', columns: 2 },
  shortDays: { title: 'Short day names', code: '%a', columns: 7 },
  days: { title: 'Day names', code: '%A', columns: 4 },
  shortMonths: { title: 'Short month names', code: '%b', columns: 6 },
  months: { title: 'Month names', code: '%B', columns: 4 },
}

const text = useTextStore()
const lists = computed(() => {
  const used = usedNames(text.clock)
  return NAME_FIELDS.map((field) => ({ field, ...LISTS[field], isUsed: used.includes(field) }))
})
</script>

<template>
  <div class="pairs">
    <LanguageField />
    <UiField
      v-for="{ field, title, code, columns, isUsed } in lists"
      :key="field"
      :class="{ wide: columns > 2 }"
      :label="`${title}, ${code}${isUsed ? ' (in use)' : ''}`"
      group
    >
      <div class="names" :style="{ '--columns': columns }">
        <TextInput
          v-for="(name, at) in text.clock.names[field]"
          :key="at"
          :text="name"
          :maxlength="MAX_NAME_LENGTH"
          :aria-label="`${title}, ${at + 1}`"
          @change="
            (typed, gesture) => text.edit(({ names }) => (names[field][at] = typed), gesture)
          "
        />
      </div>
    </UiField>
    <p class="hint wide">
      A letter that the font lacks is shown in its other case, or without its accent.
    </p>
  </div>
</template>

<style scoped>
.wide {
  grid-column: 1 / -1;
}
.names {
  display: grid;
  grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
  gap: var(--space-1);
}
</style>
