<script setup lang="ts">
import { BatteryWarning, Plug, Unplug } from '@lucide/vue'
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import UiSegmented from '../../ui/UiSegmented.vue'
import PushButton from './PushButton.vue'
import { useBuildStore } from './build-store'
import { useLiveStore } from './store'

/** Rough widths: of one button or selector choice, and of the two power buttons with their labels. */
const CONTROL_PX = 84
const SUPPLY_PX = 240

const live = useLiveStore()
const builds = useBuildStore()
const isIdle = computed(() => live.source === 'design')
const isOff = computed(() => live.status?.isPowered === false)
const { width } = useElementSize(useTemplateRef('bar'))
const isCrowded = computed(() => {
  const { buttons = [], selectors = [] } = live.controls ?? {}
  const count = buttons.length + selectors.flatMap(({ choices }) => choices).length
  return count * CONTROL_PX + SUPPLY_PX > width.value
})
const powerAction = computed(() => (isOff.value ? 'Power on' : 'Cut the power'))
const unavailableReason = computed(() => {
  const failure = isIdle.value ? builds.last?.failure : undefined
  if (!failure && live.failure) return 'The emulator cannot run it, so this is the design itself.'
  if (!failure) return live.controls ? undefined : 'Building the firmware…'
  return failure.code === 'no-compiler'
    ? 'With a compiler, the real firmware runs here, buttons and all.'
    : 'The firmware cannot be built, so this is the design itself.'
})
</script>

<template>
  <div ref="bar" class="row wrap controls" role="group" aria-label="The clock's buttons and power">
    <p v-if="unavailableReason" class="hint">{{ unavailableReason }}</p>
    <template v-else-if="live.controls">
      <PushButton
        v-for="{ id, title } in live.controls.buttons"
        :key="id"
        :title
        :disabled="isIdle"
        @move="live.send({ type: 'button', id, isDown: $event })"
      />
      <UiSegmented
        v-for="{ id, title, choices } in live.controls.selectors"
        :key="id"
        :label="title"
        :title
        :choices="choices.map((label, value) => ({ label, value }))"
        :model-value="live.selections[id] ?? 0"
        @update:model-value="live.select(id, $event)"
      />
      <span class="row supply">
        <UiButton
          variant="quiet"
          :icon="isOff ? Plug : Unplug"
          :disabled="isIdle"
          :title="powerAction"
          @click="live.send({ type: 'power', isOn: isOff })"
          ><span :class="{ 'visually-hidden': isCrowded }">{{ powerAction }}</span></UiButton
        >
        <UiButton
          v-if="live.controls.hasRtc"
          variant="quiet"
          :icon="BatteryWarning"
          :disabled="isIdle"
          title="Flat battery: a power cut in which the RTC loses the time"
          @click="live.send({ type: 'flat-battery' })"
          ><span :class="{ 'visually-hidden': isCrowded }">Flat battery</span></UiButton
        >
      </span>
    </template>
  </div>
</template>

<style scoped>
.controls {
  gap: 6px;
  min-height: calc(var(--control-height) + 2 * var(--space-2) + 1px);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  border-top: 1px solid var(--line);
  background: var(--ground);
}
/* Buttons dim after a delay that outlasts a rebuild, so that they do not blink at each edit. */
.controls button:disabled {
  transition: opacity 0.3s 1s;
}
.supply {
  gap: 0;
  margin-left: auto;
}
.supply > button {
  position: relative;
  padding: 0 var(--space-2);
}
</style>
