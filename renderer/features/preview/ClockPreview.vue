<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import type { Emitters, Frame } from '@shared/base/frame'
import type { Face } from '@shared/core/geometry/model'
import UiSegmented from '../../ui/UiSegmented.vue'
import StudioView from './StudioView.vue'
import { useStableComputed } from './stable-computed'
import { usePreviewStore } from './store'

const DarkRoomView = defineAsyncComponent(() => import('./room/DarkRoomView.vue'))

const SCENES = [
  { value: 'workbench', label: 'Workbench' },
  { value: 'dark-room', label: 'Dark room' },
] as const

const props = defineProps<{ face: Face; emitters: Emitters; frame: Frame; roomLux: number }>()
defineEmits<{ pick: [index: number] }>()

const preview = usePreviewStore()
const stableFace = useStableComputed(() => props.face)
const stableEmitters = useStableComputed(() => props.emitters)
</script>

<template>
  <div class="clock-preview">
    <UiSegmented v-model="preview.scene" class="scenes" :choices="SCENES" label="Scene" />
    <StudioView
      v-if="preview.scene === 'workbench'"
      :face="stableFace"
      :emitters="stableEmitters"
      :frame
      :room-lux
      @pick="$emit('pick', $event)"
    />
    <DarkRoomView
      v-else
      :face="stableFace"
      :emitters="stableEmitters"
      :frame
      @pick="$emit('pick', $event)"
    />
  </div>
</template>

<style scoped>
.clock-preview {
  position: absolute;
  inset: 0;
}
.scenes {
  position: absolute;
  z-index: 1;
  top: var(--space-3);
  right: calc(2 * var(--control-height) + var(--space-3) + var(--space-2));
}
</style>
