<script setup lang="ts">
import { computed } from 'vue'
import type { Front } from '@shared/clocks/word/front-schema'
import { describeSize, plateSizeMm } from '@shared/clocks/word/front/dimensions'
import { FRAME_PRESETS, LED_PRESETS } from '@shared/clocks/word/front/presets'
import { usePreviewStore } from '../../../features/preview/store'
import UiField from '../../../ui/UiField.vue'
import UiNote from '../../../ui/UiNote.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSegmented from '../../../ui/UiSegmented.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import type { Choice } from '../../../ui/choice'
import { useClockField, useFaceStore } from '../store'
import LengthField from './LengthField.vue'
import PlateView from './PlateView.vue'
import PresetField from './PresetField.vue'
import TypefaceField from './TypefaceField.vue'
import { usePlatePicture } from './plate-picture'

const MATERIALS: Choice<Front['material']>[] = [
  { value: 'paper', label: 'Paper' },
  { value: 'acrylic', label: 'Black acrylic' },
  { value: 'wood', label: 'Wood' },
  { value: 'steel', label: 'Steel' },
]
const DOT_PLACES: Choice<Front['dots']['place']>[] = [
  { value: 'corners', label: 'In the corners' },
  { value: 'below', label: 'In a row below' },
]

const face = useFaceStore()
const preview = usePreviewStore()
const material = useClockField((clock) => clock.front, 'material')
const dotPlace = useClockField((clock) => clock.front.dots, 'place')
const minuteDots = useClockField((clock) => clock.panel, 'minuteDots')
const hasDots = computed({
  get: () => minuteDots.value !== 'none',
  set: (wanted) => (minuteDots.value = wanted ? 'after' : 'none'),
})
const size = computed(() => describeSize(...plateSizeMm(face.clock.front, face.size)))
const { picture, notes } = usePlatePicture(() => ({
  use: 'print',
  mirror: false,
  engrave: 'none',
  paper: 'a4',
}))
</script>

<template>
  <div class="page">
    <UiSection title="Size">
      <template #actions
        ><span class="figure">{{ size }}</span></template
      >
      <div class="quarters">
        <PresetField class="double" label="LEDs" :presets="LED_PRESETS" />
        <LengthField path="pitchAcrossMm" label="Pitch across" />
        <LengthField path="pitchDownMm" label="Pitch down" />
        <PresetField class="double" label="Frame" :presets="FRAME_PRESETS" />
        <LengthField path="marginAcrossMm" label="Side margins" :step="1" />
        <LengthField path="marginDownMm" label="Top and bottom" :step="1" />
      </div>
    </UiSection>
    <UiSection title="Look">
      <div class="quarters">
        <TypefaceField class="triple" />
        <LengthField path="letterHeightMm" label="Letter height" />
        <UiField class="triple" label="Material" group
          ><UiSegmented v-model="material" :choices="MATERIALS" label="Material"
        /></UiField>
        <UiSwitch v-model="preview.exploded" class="beside" label="Exploded view" />
      </div>
    </UiSection>
    <UiSection title="Corners and dots">
      <div class="quarters">
        <LengthField path="cornerRadiusMm" label="Corner radius" :step="1" />
        <LengthField path="holes.diameterMm" label="Mounting holes" :step="0.5" />
        <LengthField
          v-if="face.clock.front.holes.diameterMm > 0"
          path="holes.insetMm"
          label="From the edge"
          :step="0.5"
        />
      </div>
      <div class="quarters">
        <UiSwitch v-model="hasDots" class="beside" label="Minute dots" />
        <template v-if="hasDots">
          <LengthField path="dots.diameterMm" label="Dot size" />
          <UiField class="double" label="Where"
            ><UiSelect v-model="dotPlace" :choices="DOT_PLACES"
          /></UiField>
        </template>
      </div>
    </UiSection>
    <UiNote v-for="note in notes" :key="note.message" v-bind="note" role="status" />
    <PlateView v-if="picture" class="picture" :picture="{ ...picture, tiles: [] }" />
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  gap: var(--space-4);
  min-height: 100%;
}
.picture {
  flex: 1 0 200px;
}
@media (max-height: 899px) {
  .page .picture {
    display: none;
  }
}
.quarters {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  align-items: center;
  gap: var(--space-3);
}
.beside {
  align-self: end;
  margin-bottom: 6px;
}
.double {
  grid-column: span 2;
}
.triple {
  grid-column: span 3;
}
</style>
