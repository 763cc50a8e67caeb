<script setup lang="ts">
import { nextTick } from 'vue'
import { formatTimeOfDay, MINUTES_PER_DAY, parseTimeOfDay } from '@shared/base/time/time-of-day'
import { useMessageStore } from '../../state/messages'

const STEP_MINUTES = 5

const minute = defineModel<number>({ required: true })

async function commit({ target }: Event, stepMinutes = 0): Promise<void> {
  const input = target as HTMLInputElement
  const typed = parseTimeOfDay(input.value)
  if (typed === undefined) {
    const fix = 'Write it as 21:30 or 9:30 PM.'
    useMessageStore().notify('error', `"${input.value}" is not a time.`, fix)
  } else {
    minute.value = (typed + stepMinutes + MINUTES_PER_DAY) % MINUTES_PER_DAY
  }
  await nextTick()
  input.value = formatTimeOfDay(minute.value)
}
</script>

<template>
  <input
    class="control figure"
    :value="formatTimeOfDay(minute)"
    @change="commit"
    @keydown.up.prevent="commit($event, STEP_MINUTES)"
    @keydown.down.prevent="commit($event, -STEP_MINUTES)"
  />
</template>
