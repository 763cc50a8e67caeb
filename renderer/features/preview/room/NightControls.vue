<script setup lang="ts">
import { Moon, Play, Square, Sun, Sunset } from '@lucide/vue'
import { DAY, DUSK, NIGHT, NIGHT_SECONDS, type TimeAndLight } from '@shared/core/photometry/night'
import UiButton from '../../../ui/UiButton.vue'

const STOPS = [
  { name: 'Day', icon: Sun, at: DAY },
  { name: 'Dusk', icon: Sunset, at: DUSK },
  { name: 'Night', icon: Moon, at: NIGHT },
]

defineProps<{ playing: boolean; isAt: (stop: TimeAndLight) => boolean }>()
defineEmits<{ go: [to: TimeAndLight]; toggle: [] }>()
</script>

<template>
  <div class="row night">
    <UiButton
      v-for="{ name, icon, at } in STOPS"
      :key="name"
      variant="quiet"
      :icon
      :label="`${name}, ${at.roomLux} lx`"
      :pressed="isAt(at)"
      @click="$emit('go', at)"
      >{{ name }}</UiButton
    >
    <UiButton
      variant="quiet"
      :icon="playing ? Square : Play"
      :pressed="playing"
      :title="`From dusk to dawn in ${NIGHT_SECONDS} s`"
      @click="$emit('toggle')"
      >Play a night</UiButton
    >
  </div>
</template>

<style scoped>
.night {
  gap: 0;
  border-radius: var(--radius-small);
  background: var(--scrim);
}
.night > button {
  gap: var(--space-1);
  padding: 0 var(--space-2);
}
</style>
