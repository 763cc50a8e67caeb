<script setup lang="ts">
import { RotateCcw } from '@lucide/vue'
import { useDesignStore } from '../design/store'
import { useMomentStore } from '../moment/store'
import ClockPreview from '../preview/ClockPreview.vue'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import ClockControls from './ClockControls.vue'
import SourceSign from './SourceSign.vue'
import { useLiveStore } from './store'

defineEmits<{ pick: [index: number] }>()
const designs = useDesignStore()
const moments = useMomentStore()
const live = useLiveStore()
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
      <SourceSign class="sign" />
      <div v-if="live.status?.fault" class="caption" role="alert">
        <UiNote tone="error" :message="live.status.fault.message">
          <UiButton :icon="RotateCcw" @click="live.send({ type: 'power', isOn: true })">
            Restart
          </UiButton>
        </UiNote>
      </div>
      <div v-else-if="live.failure" class="caption" role="alert">
        <UiNote tone="error" :message="live.failure.message" :fix="live.failure.fix" />
      </div>
      <div v-else-if="live.status?.hasLostTime && live.controls?.hasRtc" class="caption">
        <UiNote
          tone="info"
          message="The RTC has lost the time."
          fix="Set it with the clock's buttons, or move the time slider."
        />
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
.sign {
  position: absolute;
  top: var(--space-3);
  left: var(--space-3);
}
/* At the top, because the dark room has its controls and its verdict at the bottom. */
.caption {
  position: absolute;
  inset: calc(var(--control-height) + 2 * var(--space-3)) var(--space-3) auto;
  width: fit-content;
  margin: auto;
  border-radius: var(--radius-small);
  background: var(--surface);
  box-shadow: var(--shadow);
}
.caption button {
  align-self: center;
  margin: -4px -8px -4px var(--space-1);
}
.caption .note {
  align-items: center;
}
@container preview (width < 440px) {
  .sign {
    top: calc(var(--control-height) + var(--space-4));
  }
}
</style>
