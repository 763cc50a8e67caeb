<script setup lang="ts">
import { RotateCcw } from '@lucide/vue'
import { refDebounced } from '@vueuse/core'
import { computed } from 'vue'
import { useDesignStore } from '../../state/design'
import { useMomentStore } from '../../state/moment'
import UiButton from '../../ui/UiButton.vue'
import UiNote from '../../ui/UiNote.vue'
import FailureNote from '../messages/FailureNote.vue'
import ClockPreview from '../preview/ClockPreview.vue'
import ClockControls from './ClockControls.vue'
import SourceBadge from './SourceBadge.vue'
import { useLiveStore } from './store'

/** Longer than the dark gaps within a reading, so that the hint does not blink. */
const DARK_HINT_DELAY_MS = 1500

defineEmits<{ pick: [index: number] }>()
const designs = useDesignStore()
const moments = useMomentStore()
const live = useLiveStore()

const darkHint = computed(() => live.controls?.buttons.find((button) => button.darkHint)?.darkHint)
const isDark = computed(() => darkHint.value && live.status?.isPowered && !live.frame.some(Boolean))
const hasStayedDark = refDebounced(isDark, DARK_HINT_DELAY_MS)
</script>

<template>
  <div class="live">
    <div class="view">
      <ClockPreview
        :face="designs.face"
        :emitters="designs.emitters"
        :frame="live.frame"
        :room-lux="moments.roomLux"
        @pick="$emit('pick', $event)"
      />
      <div class="signs">
        <SourceBadge />
        <div v-if="live.status?.fault" class="floating caption" role="alert">
          <UiNote tone="error" :message="live.status.fault.message">
            <UiButton :icon="RotateCcw" @click="live.send({ type: 'power', isOn: true })">
              Restart
            </UiButton>
          </UiNote>
        </div>
        <div v-else-if="live.failure" class="floating caption" role="alert">
          <FailureNote :failure="live.failure" />
        </div>
        <div v-else-if="live.status?.hasLostTime && live.controls?.hasRtc" class="floating caption">
          <UiNote
            tone="info"
            message="The RTC has lost the time."
            fix="Set it with the clock's buttons, or move the time slider."
          />
        </div>
        <div v-else-if="isDark && hasStayedDark" class="floating caption">
          <UiNote tone="info" :message="darkHint!" />
        </div>
      </div>
    </div>
    <ClockControls />
  </div>
</template>

<style scoped>
.live {
  container: preview / inline-size;
  position: absolute;
  inset: 0;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}
.view {
  position: relative;
}
/* At the top, because the dark room has its controls and its verdict at the bottom. */
.signs {
  position: absolute;
  inset: calc(var(--space-3) + 2px) var(--space-3) auto;
  display: grid;
  justify-items: start;
  gap: var(--space-4);
  pointer-events: none;
}
.signs > * {
  pointer-events: auto;
}
.caption {
  justify-self: center;
  overflow: hidden;
}
.caption button {
  align-self: center;
  margin: -4px -8px -4px var(--space-1);
}
.caption .note {
  align-items: center;
}
@container preview (width < 440px) {
  .signs {
    top: calc(var(--control-height) + var(--space-5) - var(--space-1));
    gap: var(--space-2);
  }
}
</style>
