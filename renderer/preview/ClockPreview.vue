<script setup lang="ts">
import { computed } from 'vue'
import type { Face } from '@shared/face/model'
import type { Emitters, Frame } from '@shared/frame'
import FlatFace from './FlatFace.vue'
import { useLetteredFace } from './lettering'
import StageView from './StageView.vue'
import { useSteady } from './steady'

const props = defineProps<{ face: Face; emitters: Emitters; frame: Frame; roomLux: number }>()
defineEmits<{ pick: [index: number] }>()

const steadyFace = useSteady(() => props.face)
const steadyEmitters = useSteady(() => props.emitters)
const lettered = useLetteredFace(() => steadyFace.value)
const state = computed(
  () =>
    lettered.value && {
      lettered: lettered.value,
      emitters: steadyEmitters.value,
      frame: props.frame,
      roomLux: props.roomLux,
    },
)

const loadStudio = async () => new (await import('./studio')).Studio()
</script>

<template>
  <StageView :load="loadStudio" :state label="The clock in 3D" @pick="$emit('pick', $event)">
    <FlatFace :face="steadyFace" :emitters :frame @pick="$emit('pick', $event)" />
  </StageView>
</template>
