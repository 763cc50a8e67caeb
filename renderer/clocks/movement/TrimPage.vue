<script setup lang="ts">
import { Download, Upload } from '@lucide/vue'
import { computed } from 'vue'
import { SLOW_ISP_NOTE } from '@shared/clocks/movement/definition'
import { describeTrim, formatTrimBytes } from '@shared/clocks/movement/trim'
import WorkState from '../../features/flash/WorkState.vue'
import { usePortStore } from '../../features/flash/ports'
import FailureNote from '../../features/messages/FailureNote.vue'
import UiButton from '../../ui/UiButton.vue'
import UiFigures from '../../ui/UiFigures.vue'
import UiNote from '../../ui/UiNote.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSegmented from '../../ui/UiSegmented.vue'
import { useTrimStore } from './trim-store'

const DIRECTIONS = [
  { value: 1, label: 'gains' },
  { value: -1, label: 'loses' },
]

const ports = usePortStore()
const trims = useTrimStore()
const { isBusy } = trims.work
const figures = computed(() => {
  const { chipTrim, result } = trims
  const isRead = chipTrim !== undefined
  return [
    {
      name: 'On the chip',
      value: isRead ? describeTrim(chipTrim) : 'not read',
      testId: 'present-trim',
    },
    { name: isRead ? 'New' : 'For an untrimmed chip', value: describeTrim(result.trim) },
    { name: 'EEPROM 4 and 5', value: formatTrimBytes(result.trim), testId: 'trim-bytes' },
  ]
})
</script>

<template>
  <div class="sections">
    <UiSection title="What you saw">
      <div class="row">
        The clock
        <UiSegmented v-model="trims.sign" :choices="DIRECTIONS" label="Direction" />
        <UiNumber
          v-model="trims.seconds"
          class="amount"
          :min="0"
          :max="99_999"
          :decimals="2"
          unit="s"
          label="Seconds"
        />
        in
        <UiNumber
          v-model="trims.days"
          class="amount"
          :min="0.1"
          :max="999"
          :decimals="1"
          :unit="trims.days === 1 ? 'day' : 'days'"
          label="Days"
        />
      </div>
      <p class="hint">
        Measure in the Normal style, over a week or more. The trim belongs to the crystal: it holds
        for every style, and flashing keeps it.
      </p>
    </UiSection>
    <UiSection title="Trim">
      <FailureNote v-if="trims.result.failure" role="alert" :failure="trims.result.failure" />
      <UiFigures v-else :figures />
      <div class="row">
        <p class="hint spacer">
          {{ ports.title }}. Writing adds to the chip's trim, and leaves the seed alone.
        </p>
        <UiButton :icon="Upload" :disabled="isBusy" @click="trims.read">Read</UiButton>
        <UiButton
          variant="primary"
          :icon="Download"
          :disabled="isBusy || trims.seconds === 0 || !!trims.result.failure"
          @click="trims.write"
          >Write the trim</UiButton
        >
      </div>
      <WorkState :work="trims.work" />
      <UiNote
        tone="info"
        message="This needs a programmer that can go slowly."
        :fix="SLOW_ISP_NOTE"
      />
    </UiSection>
  </div>
</template>

<style scoped>
.amount {
  width: 96px;
}
</style>
