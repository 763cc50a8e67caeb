<script setup lang="ts">
import { Layers } from '@lucide/vue'
import { computed } from 'vue'
import { explode } from '@shared/face/explode'
import type { Face } from '@shared/face/model'
import type { Emitters, Frame } from '@shared/frame'
import UiButton from '../ui/UiButton.vue'
import FlatFace from './FlatFace.vue'
import { useLetteredFace } from './lettering'
import StageView from './StageView.vue'
import { useSteady } from './steady'
import { usePreviewStore } from './store'

const props = defineProps<{ face: Face; emitters: Emitters; frame: Frame; roomLux: number }>()
defineEmits<{ pick: [index: number] }>()

const preview = usePreviewStore()
const steadyFace = useSteady(() => props.face)
const steadyEmitters = useSteady(() => props.emitters)
const exploded = computed(() => preview.exploded && Boolean(steadyFace.value.layers))
const shownFace = computed(() => (exploded.value ? explode(steadyFace.value) : steadyFace.value))
const lettered = useLetteredFace(() => shownFace.value)
const state = computed(() =>
  lettered.value?.face === shownFace.value
    ? {
        lettered: lettered.value,
        emitters: steadyEmitters.value,
        frame: props.frame,
        roomLux: props.roomLux,
        exploded: exploded.value,
      }
    : undefined,
)

const loadStudio = async () => new (await import('./studio')).Studio()
</script>

<template>
  <StageView
    :load="loadStudio"
    :state
    :shot="exploded"
    label="The clock in 3D"
    @pick="$emit('pick', $event)"
  >
    <template v-if="face.layers" #tools>
      <UiButton
        variant="quiet"
        :icon="Layers"
        label="Exploded view"
        :pressed="exploded"
        @click="preview.exploded = !exploded"
      />
    </template>
    <FlatFace :face="steadyFace" :emitters :frame @pick="$emit('pick', $event)" />
  </StageView>
</template>
