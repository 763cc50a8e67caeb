<script setup lang="ts">
import { ScanSearch } from '@lucide/vue'
import { computed, ref } from 'vue'
import { describeOrder, ledMapOf } from '@shared/clocks/word/leds/panel'
import {
  MAX_LEDS_PER_CELL,
  MAX_SPARES,
  MAX_SPARES_BETWEEN_CELLS,
  type LedPanel,
} from '@shared/clocks/word/schema'
import UiButton from '../../../ui/UiButton.vue'
import UiField from '../../../ui/UiField.vue'
import UiNumber from '../../../ui/UiNumber.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSegmented from '../../../ui/UiSegmented.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import UiSplitPage from '../../../ui/UiSplitPage.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import type { Choice } from '../../../ui/choice'
import { useClockField, useFaceStore } from '../store'
import ChainPicture from './ChainPicture.vue'
import WiringCheck from './wiring/WiringCheck.vue'

const SIDES: Choice<boolean>[] = [
  { value: false, label: 'From the front' },
  { value: true, label: 'From the back' },
]
const RUNS: Choice<LedPanel['runs']>[] = [
  { value: 'rows', label: 'Rows' },
  { value: 'columns', label: 'Columns' },
]
const CHANNELS: Choice<LedPanel['channels']>[] = [
  { value: 'GRB', label: 'WS2812B (GRB)' },
  { value: 'RGB', label: 'WS2811, APA106 (RGB)' },
  { value: 'GRBW', label: 'SK6812 RGBW (GRBW)' },
  { value: 'RGBW', label: 'RGBW, red first' },
]
const DOTS: Choice<LedPanel['minuteDots']>[] = [
  { value: 'none', label: 'None' },
  { value: 'before', label: 'Four, before the letters' },
  { value: 'after', label: 'Four, after the letters' },
]

const face = useFaceStore()
const fromBack = ref(false)
const checking = ref(false)
const field = <Key extends keyof LedPanel>(key: Key) => useClockField((clock) => clock.panel, key)
const runs = field('runs')
const zigzag = field('zigzag')
const channels = field('channels')
const minuteDots = field('minuteDots')
const ledsPerCell = field('ledsPerCell')
const sparesAtStart = field('sparesAtStart')
const sparesBetweenCells = field('sparesBetweenCells')
const sparesBetweenLines = field('sparesBetweenLines')
const ledCount = computed(() => ledMapOf(face.clock.panel, face.size).ledCount)
</script>

<template>
  <WiringCheck v-if="checking" @close="checking = false" />
  <UiSplitPage v-else>
    <template #head>
      <p>{{ describeOrder(face.clock.panel) }}.</p>
      <p class="hint">{{ ledCount }} LEDs. Click the corner where the data goes in.</p>
    </template>
    <ChainPicture :from-back />
    <template #tools>
      <UiSegmented v-model="fromBack" :choices="SIDES" label="View" />
      <span class="spacer" />
      <UiButton :icon="ScanSearch" @click="checking = true">Check wiring</UiButton>
    </template>
    <template #aside>
      <UiSection title="The chain">
        <UiSegmented v-model="runs" :choices="RUNS" label="The chain runs in" />
        <UiSwitch v-model="zigzag" label="Zigzag" />
        <UiField label="LEDs" field="panel"
          ><UiSelect v-model="channels" :choices="CHANNELS"
        /></UiField>
        <UiField label="Minute dots"><UiSelect v-model="minuteDots" :choices="DOTS" /></UiField>
      </UiSection>
      <UiSection title="Strips">
        <div class="pairs">
          <UiField label="LEDs a letter"
            ><UiNumber v-model="ledsPerCell" :min="1" :max="MAX_LEDS_PER_CELL"
          /></UiField>
          <UiField label="Spare between"
            ><UiNumber v-model="sparesBetweenCells" :min="0" :max="MAX_SPARES_BETWEEN_CELLS"
          /></UiField>
          <UiField label="Spare at start"
            ><UiNumber v-model="sparesAtStart" :min="0" :max="MAX_SPARES"
          /></UiField>
          <UiField label="Spare at turns"
            ><UiNumber v-model="sparesBetweenLines" :min="0" :max="MAX_SPARES"
          /></UiField>
        </div>
        <p class="hint">A spare LED stays dark. One spare between letters uses every second LED.</p>
      </UiSection>
    </template>
  </UiSplitPage>
</template>
