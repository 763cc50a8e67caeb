<script setup lang="ts">
import { Radio } from '@lucide/vue'
import { computed, watch } from 'vue'
import { toFailure } from '@shared/base/errors'
import { calibrate, type SensorReading } from '@shared/core/dimming/calibration'
import { formatLux } from '@shared/core/dimming/number-format'
import { MAX_LUX } from '@shared/core/dimming/schema'
import { countsToLux, luxToCounts, MAX_COUNTS } from '@shared/core/dimming/sensor'
import { timeInputs } from '@shared/tasks/flashing/create-job'
import { useDesignStore } from '../../state/design'
import { useMessageStore } from '../../state/messages'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSection from '../../ui/UiSection.vue'
import { usePortStore } from '../flash/ports'
import FailureNote from '../messages/FailureNote.vue'
import FineNumber from './FineNumber.vue'
import { useLiveReading } from './reading'
import { useDimmingStore } from './store'

const NAMES = ['Dim', 'Bright']

const store = useDimmingStore()
const { serial, replies } = timeInputs(useDesignStore().design)
const answers = serial && replies
const { counts, failure, run, start, stop } = useLiveReading()
const ports = usePortStore()

const expectedAt = (lux: number): SensorReading => ({
  lux,
  counts: luxToCounts(store.dimming.sensor, lux),
})
const readings = computed(
  (): [SensorReading, SensorReading] => store.readings ?? [expectedAt(5), expectedAt(300)],
)
const live = computed(() => {
  if (counts.value === undefined) return run.value ? 'Connecting…' : ''
  return `${counts.value} ≈ ${formatLux(countsToLux(store.dimming.sensor, counts.value))}`
})

watch(() => ports.port, stop)

function change(index: number, part: Partial<SensorReading>): void {
  store.readings = [...readings.value]
  store.readings[index] = { ...readings.value[index]!, ...part }
}

function apply(): void {
  try {
    const found = calibrate(store.dimming.sensor, readings.value)
    store.edit(({ sensor }) => Object.assign(sensor, found))
    failure.value = undefined
    useMessageStore().notify(
      'good',
      `The sensor has ${found.ohmsAt10Lux} Ω at 10 lx, and a gamma of ${found.gamma}.`,
    )
  } catch (error) {
    failure.value = toFailure(error)
  }
}
</script>

<template>
  <UiSection title="Calibration">
    <p class="hint">
      In two lights, give what a light meter shows beside the sensor, and the clock's reading.
      <template v-if="!answers">That is 1023 × the volts on its pin ÷ the supply's.</template>
    </p>
    <div v-if="answers" class="row">
      <span class="spacer truncate">{{ ports.title }}</span>
      <output class="figure" data-testid="reading">{{ live }}</output>
      <UiButton
        :icon="Radio"
        :pressed="Boolean(run)"
        :disabled="!ports.isPresent"
        @click="run ? stop() : start(ports.port)"
      >
        Read live
      </UiButton>
    </div>
    <div class="readings">
      <div v-for="(reading, index) in readings" :key="index" class="row">
        <span class="name">{{ NAMES[index] }}</span>
        <FineNumber
          :model-value="reading.lux"
          class="spacer"
          :max="MAX_LUX"
          unit="lx"
          :label="`${NAMES[index]} light`"
          @update:model-value="change(index, { lux: $event })"
        />
        <UiNumber
          :model-value="reading.counts"
          class="spacer"
          :min="0"
          :max="MAX_COUNTS"
          unit="ADC"
          :label="`${NAMES[index]} reading`"
          @update:model-value="change(index, { counts: $event })"
        />
        <UiButton
          v-if="answers"
          :disabled="counts === undefined"
          :label="`Take the ${NAMES[index]!.toLowerCase()} reading`"
          @click="change(index, { counts })"
          >Take</UiButton
        >
      </div>
      <UiButton class="apply" :disabled="!store.readings" @click="apply">Calibrate</UiButton>
    </div>
    <FailureNote v-if="failure" role="alert" :failure />
  </UiSection>
</template>

<style scoped>
.readings {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-1) var(--space-2);
}
.readings > .row {
  grid-column: 1;
  gap: var(--space-1);
}
.readings :deep(.control) {
  padding: 0 var(--space-2);
}
.name {
  flex: none;
  width: 3.2em;
  color: var(--text-soft);
}
output {
  white-space: nowrap;
}
</style>
