<script setup lang="ts">
import { Layers } from '@lucide/vue'
import { computed } from 'vue'
import type { Emitters, Frame } from '@shared/base/frame'
import { explode } from '@shared/core/geometry/explode'
import type { Face } from '@shared/core/geometry/model'
import UiButton from '../../ui/UiButton.vue'
import FlatFace from './FlatFace.vue'
import SceneView from './SceneView.vue'
import { useLoadedFace } from './loaded-face'
import { usePreviewStore } from './store'

const props = defineProps<{ face: Face; emitters: Emitters; frame: Frame; roomLux: number }>()
defineEmits<{ pick: [index: number] }>()

const preview = usePreviewStore()
const exploded = computed(() => preview.exploded && Boolean(props.face.layers))
const shownFace = computed(() => (exploded.value ? explode(props.face) : props.face))
const loadedFace = useLoadedFace(() => shownFace.value)
const state = computed(() =>
  loadedFace.value?.face === shownFace.value
    ? {
        loadedFace: loadedFace.value,
        emitters: props.emitters,
        frame: props.frame,
        roomLux: props.roomLux,
        exploded: exploded.value,
      }
    : undefined,
)

const loadStudio = async () => new (await import('./studio')).Studio()
</script>

<template>
  <SceneView
    :load="loadStudio"
    :state
    :view-key="exploded"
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
    <FlatFace :face :emitters :frame @pick="$emit('pick', $event)" />
  </SceneView>
</template>
