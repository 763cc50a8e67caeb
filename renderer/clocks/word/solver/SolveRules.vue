<script setup lang="ts">
import { MAX_SIDE, MAX_WORD_LENGTH, MIN_SIDE, type Word } from '@shared/clocks/word/schema'
import { ALLOWANCES, MAX_SEED, type Allowance } from '@shared/clocks/word/solver/task'
import { useMessageStore } from '../../../state/messages'
import UiButton from '../../../ui/UiButton.vue'
import UiField from '../../../ui/UiField.vue'
import UiNumber from '../../../ui/UiNumber.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import WordList from '../letters/WordList.vue'
import { usePinStore } from './pins'
import { useSolverStore } from './store'

const MAX_SECONDS = 3600

const LABELS: Record<Allowance, string> = {
  down: 'Words down',
  diagonal: 'Diagonal words',
  broken: 'Words broken apart',
  touching: 'Lit words that touch',
}

const { rules } = useSolverStore()
const pins = usePinStore()
const messages = useMessageStore()

function setAllowed(changed: Allowance, isOn: boolean): void {
  rules.allow = ALLOWANCES.filter((one) => (one === changed ? isOn : rules.allow.includes(one)))
}

function pin(word: Word): void {
  if (pins.toggleWord(word)) return
  messages.notify('info', `${word.text} is not on the face.`, 'Place it under Letters to pin it.')
}
</script>

<template>
  <UiSection title="Grid">
    <div v-if="!rules.smallest" class="pairs">
      <UiNumber
        v-model="rules.width"
        label="Columns"
        unit="columns"
        :min="MIN_SIDE"
        :max="MAX_SIDE"
      />
      <UiNumber v-model="rules.height" label="Rows" unit="rows" :min="MIN_SIDE" :max="MAX_SIDE" />
    </div>
    <UiSwitch v-model="rules.smallest" label="As small as possible" />
  </UiSection>
  <UiSection title="Allow">
    <div class="stack switches">
      <UiSwitch
        v-for="allowance in ALLOWANCES"
        :key="allowance"
        :label="LABELS[allowance]"
        :model-value="rules.allow.includes(allowance)"
        @update:model-value="setAllowed(allowance, $event)"
      />
    </div>
  </UiSection>
  <UiSection title="Free cells">
    <UiSwitch v-model="rules.fill" label="Fill with letters" />
    <input
      v-model="rules.name"
      class="control"
      aria-label="A name to hide"
      placeholder="A name to hide"
      :maxlength="MAX_WORD_LENGTH"
      spellcheck="false"
    />
  </UiSection>
  <UiSection title="Pins">
    <p class="hint">
      Type into a cell or double-click it to pin a letter. Choose words to keep in place.
    </p>
    <WordList label="Words to pin" :is-pressed="pins.isPinned" @choose="pin" />
    <UiButton v-if="pins.count > 0" @click="pins.clear">Release all pins</UiButton>
  </UiSection>
  <UiSection title="Search">
    <div class="pairs">
      <UiField label="Seed"><UiNumber v-model="rules.seed" :min="0" :max="MAX_SEED" /></UiField>
      <UiField label="Time limit">
        <UiNumber v-model="rules.seconds" unit="s" :min="1" :max="MAX_SECONDS" />
      </UiField>
    </div>
    <p class="hint">The same seed gives the same faces.</p>
  </UiSection>
</template>

<style scoped>
.switches {
  gap: var(--space-2);
}
</style>
