<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import { toFailure } from '@shared/base/errors'
import { printedBafflePicture, stripsPicture } from '@shared/clocks/word/front/baffle-picture'
import SaveButton from '../../../features/make/SaveButton.vue'
import { useMakeStore } from '../../../features/make/store'
import FailureNote from '../../../features/messages/FailureNote.vue'
import { usePreviewStore } from '../../../features/preview/store'
import UiSegmented from '../../../ui/UiSegmented.vue'
import UiSplitPage from '../../../ui/UiSplitPage.vue'
import { useFaceStore } from '../store'
import LengthField from './LengthField.vue'
import SheetView from './SheetView.vue'

const METHODS = [
  { value: 'solid', label: '3D print' },
  { value: 'strips', label: 'Cut strips' },
] as const

const face = useFaceStore()
const make = useMakeStore()
const isPrinted = computed(() => make.baffleMethod === 'solid')
const drawn = computed(() => {
  try {
    return { picture: (isPrinted.value ? printedBafflePicture : stripsPicture)(face.clock) }
  } catch (error) {
    return { failure: toFailure(error) }
  }
})

// The baffle can be seen only with the clock taken apart.
const preview = usePreviewStore()
const wasExploded = preview.exploded
preview.exploded = true
onUnmounted(() => (preview.exploded = wasExploded))
</script>

<template>
  <UiSplitPage>
    <template #head>
      <p class="figure">{{ drawn.picture?.summary }}</p>
      <p class="hint">
        {{
          isPrinted
            ? 'White walls give the most even light.'
            : 'They slide together, slot into slot.'
        }}
      </p>
    </template>
    <SheetView
      v-if="drawn.picture"
      :width-mm="drawn.picture.widthMm"
      :height-mm="drawn.picture.heightMm"
      label="The baffle"
    >
      <path class="walls" :d="drawn.picture.path" />
    </SheetView>
    <div v-else />
    <template v-if="drawn.picture" #tools>
      <template v-if="isPrinted">
        <SaveButton kind="baffle-stl" primary />
        <SaveButton
          v-if="drawn.picture.pieceCount > 1"
          kind="baffle-stl"
          :options="{ separate: true }"
        >
          A file for each piece
        </SaveButton>
      </template>
      <template v-else>
        <SaveButton kind="baffle-svg" primary />
        <SaveButton kind="baffle-dxf" />
        <SaveButton kind="baffle-pdf" />
      </template>
    </template>
    <template #aside>
      <UiSegmented v-model="make.baffleMethod" :choices="METHODS" label="How the baffle is made" />
      <div class="pairs">
        <LengthField path="baffle.depthMm" label="Depth" :step="1" />
        <template v-if="isPrinted">
          <LengthField path="baffle.wallMm" label="Walls" />
          <LengthField path="baffle.bedWidthMm" label="Bed width" :step="10" />
          <LengthField path="baffle.bedDepthMm" label="Bed depth" :step="10" />
        </template>
        <template v-else>
          <LengthField path="baffle.sheetMm" label="Sheet" />
          <LengthField path="cutting.kerfMm" label="Kerf" :step="0.01" />
        </template>
      </div>
      <div class="pairs">
        <LengthField path="baffle.notchWidthMm" label="Notch width" :step="0.5" />
        <LengthField path="baffle.notchDepthMm" label="Notch depth" />
      </div>
      <p class="hint">
        Notches let an LED strip pass under the walls. A width of 0 leaves them out.
      </p>
      <FailureNote v-if="drawn.failure" :failure="drawn.failure" role="status" />
    </template>
  </UiSplitPage>
</template>

<style scoped>
.walls {
  fill: var(--text-soft);
  fill-rule: evenodd;
}
</style>
