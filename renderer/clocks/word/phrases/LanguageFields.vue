<script setup lang="ts">
import { computed } from 'vue'
import { languageOf, LANGUAGES } from '@shared/clocks/word/phrases/languages/list'
import { detectOptions } from '@shared/clocks/word/phrases/languages/match-grid'
import { completeOptions } from '@shared/clocks/word/phrases/languages/options'
import { knownOrigin } from '@shared/clocks/word/phrases/languages/origin'
import type { ChosenOptions, Language } from '@shared/clocks/word/phrases/languages/schema'
import { languageTable } from '@shared/clocks/word/phrases/languages/wording'
import { roundingOf } from '@shared/clocks/word/phrases/rounding'
import UiField from '../../../ui/UiField.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import { useFaceStore } from '../store'
import { usePhraseStore } from './store'

const OWN = ''

const face = useFaceStore()
const phrases = usePhraseStore()
const origin = computed(() => knownOrigin(face.clock.language))

const languages = computed(() => [
  ...(origin.value ? [] : [{ value: OWN, label: 'Your own phrases', disabled: true }]),
  ...LANGUAGES.map(({ id, name, nativeName }) => ({
    value: id,
    label: name === nativeName ? name : `${name} · ${nativeName}`,
  })),
])

function choose(language: Language, options: ChosenOptions): void {
  phrases.change(languageTable(language, options), { id: language.id, options })
}

function chooseLanguage(id: string): void {
  const language = languageOf(id)
  const rounding = roundingOf(phrases.table) ?? 'down'
  choose(
    language,
    completeOptions(language, { ...detectOptions(language, face.clock.rows), rounding }),
  )
}
</script>

<template>
  <UiSection title="Language">
    <UiSelect
      label="Language"
      :choices="languages"
      :model-value="origin?.language.id ?? OWN"
      @update:model-value="chooseLanguage"
    />
    <template v-if="origin">
      <UiField v-for="{ id, label, choices } in origin.language.options" :key="id" :label>
        <UiSelect
          :choices="choices.map((choice) => ({ value: choice.id, label: choice.label }))"
          :model-value="origin.options[id]!"
          @update:model-value="choose(origin.language, { ...origin.options, [id]: $event })"
        />
      </UiField>
      <p class="hint">Not checked by native speakers. Read it through before you cut a plate.</p>
    </template>
    <p v-else class="hint">
      Choosing a language replaces these phrases. For another language, import or paste a table of
      times and phrases, in any script.
    </p>
  </UiSection>
</template>
