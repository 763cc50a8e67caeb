<script setup lang="ts">
import { Clock } from '@lucide/vue'
import { computed } from 'vue'
import { describeDrift } from '@shared/clocks/timekeeping/set-time/drift'
import UiButton from '../../../ui/UiButton.vue'
import UiNote from '../../../ui/UiNote.vue'
import UiSection from '../../../ui/UiSection.vue'
import WorkState from '../WorkState.vue'
import { useSerialStore } from './store'

const serial = useSerialStore()
const { isBusy } = serial.setting
const set = computed(() => serial.timeSet)
const aging = computed(() => set.value?.drift?.aging)
const details = computed(() => {
  const { time, drift, notes } = set.value!
  return [...(time === 'serial' ? [describeDrift(drift)] : []), ...notes].join(' ')
})
</script>

<template>
  <UiSection title="Set the clock">
    <div class="row">
      <p class="hint spacer">
        Flashing sets the time too. This also shows how far the clock had drifted. After three days,
        the drift is enough to trim a DS3231.
      </p>
      <UiButton :icon="Clock" :disabled="isBusy" @click="serial.setTime()">Set time now</UiButton>
    </div>
    <WorkState :work="serial.setting" />
    <UiNote
      v-if="set"
      role="status"
      tone="good"
      :message="`Set to ${new Date(set.utc).toLocaleTimeString('en-GB')}.`"
      :fix="details"
    />
    <UiNote
      v-if="aging"
      tone="info"
      message="The DS3231 can be trimmed to cancel that drift."
      :fix="`Its aging offset would go from ${aging.current} to ${aging.suggested}.`"
    >
      <UiButton @click="serial.setTime(aging.suggested)">Trim it</UiButton>
    </UiNote>
  </UiSection>
</template>
