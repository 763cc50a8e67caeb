<script setup lang="ts">
import { computed } from 'vue'
import {
  BRIGHTNESS_BUTTON,
  formatUs,
  INPUT_WIDTHS_US,
  measuredPulse,
  DIGIT_PAIRS,
  SCAN_US,
  settledOutputUs,
  type DimmerPulse,
} from '@shared/clocks/dimmer/pulses'
import type { DimmerDesign } from '@shared/clocks/dimmer/schema'
import { formatLux, formatPercent } from '@shared/core/dimming/number-format'
import { useLiveStore } from '../../features/live/store'
import { useDesignStore } from '../../state/design'
import { useMomentStore } from '../../state/moment'
import UiField from '../../ui/UiField.vue'
import UiFigures from '../../ui/UiFigures.vue'
import UiPages from '../../ui/UiPages.vue'
import UiSegmented from '../../ui/UiSegmented.vue'
import ScopePlot, { type Trace } from './ScopePlot.vue'

const PAGES = [{ value: 'pulses', label: 'Pulses' }]
const SETTINGS = BRIGHTNESS_BUTTON.choices.map((label, value) => ({ label, value }))
/** The close-up's widths, in steps like a scope's, so that a pulse is seen to grow. */
const SPANS_US = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000]

const designs = useDesignStore()
const moments = useMomentStore()
const live = useLiveStore()
const design = computed(() => designs.design as DimmerDesign)
const setting = computed(() => live.selections[BRIGHTNESS_BUTTON.id] ?? 0)

const pulses = computed(() =>
  DIGIT_PAIRS.map((_, pair): DimmerPulse => {
    if (live.measures) return measuredPulse(live.measures, pair)
    const inputUs = INPUT_WIDTHS_US[setting.value]!
    return {
      inputUs,
      outputUs: settledOutputUs(design.value, moments.roomLux, inputUs),
      delayUs: 0,
    }
  }),
)
const first = computed(() => pulses.value[0]!)

function tracesOf(pair: number, startsUs: number[]): Trace[] {
  const { inputUs, outputUs, delayUs } = pulses.value[pair]!
  const { input, output } = DIGIT_PAIRS[pair]!
  const lows = (afterUs: number, widthUs: number) =>
    widthUs > 0 ? startsUs.map((startUs) => ({ fromUs: startUs + afterUs, widthUs })) : []
  return [
    { pin: design.value.pins[input] ?? '–', isOutput: false, lows: lows(0, inputUs) },
    { pin: design.value.pins[output] ?? '–', isOutput: true, lows: lows(delayUs, outputUs) },
  ]
}

const scan = computed(() =>
  DIGIT_PAIRS.flatMap((_, pair) =>
    tracesOf(
      pair,
      [0, SCAN_US].map((us) => us + (pair * SCAN_US) / 2),
    ),
  ),
)
const closeUpUs = computed(
  () =>
    SPANS_US.find((us) => us > 1.1 * (first.value.delayUs + first.value.outputUs)) ??
    SPANS_US.at(-1)!,
)
const figures = computed(() => {
  const { inputUs, outputUs } = first.value
  return [
    { name: 'Room light', value: formatLux(moments.roomLux) },
    { name: 'Pulse in', value: formatUs(inputUs), testId: 'scope-In' },
    { name: 'Pulse out', value: formatUs(outputUs), testId: 'scope-Out' },
    { name: 'Kept', value: formatPercent(inputUs > 0 ? (100 * outputUs) / inputUs : 0) },
  ]
})
</script>

<template>
  <UiPages model-value="pulses" :pages="PAGES" label="Scope pages">
    <div class="scope">
      <div class="row readout">
        <UiFigures class="spacer" :figures />
        <UiField v-if="!live.controls" :label="BRIGHTNESS_BUTTON.title" group>
          <UiSegmented
            :model-value="setting"
            :choices="SETTINGS"
            :label="BRIGHTNESS_BUTTON.title"
            @update:model-value="live.select(BRIGHTNESS_BUTTON.id, $event)"
        /></UiField>
      </div>
      <ScopePlot
        title="Two scans. Digits are lit while their output is low"
        :traces="scan"
        :span-us="2 * SCAN_US"
      />
      <ScopePlot title="The start of one pulse" :traces="tracesOf(0, [0])" :span-us="closeUpUs" />
      <p class="hint">
        {{
          live.measures
            ? "Measured on the emulated chip's pins."
            : 'Worked out from the curve, until the firmware runs.'
        }}
      </p>
    </div></UiPages
  >
</template>

<style scoped>
.scope {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template: auto minmax(0, 3fr) minmax(0, 2fr) auto / minmax(0, 1fr);
  gap: var(--space-3);
  padding: var(--space-4) 20px var(--space-3);
}
.readout {
  gap: var(--space-4);
}
</style>
