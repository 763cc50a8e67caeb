<script setup lang="ts">
import { computed } from 'vue'
import { describeSize, plateSizeMm } from '@shared/clocks/word/front/dimensions'
import { PAPERS, type PlateOptions } from '@shared/core/drawing/options'
import SaveButton from '../../../features/make/SaveButton.vue'
import { useMakeStore } from '../../../features/make/store'
import UiField from '../../../ui/UiField.vue'
import UiNote from '../../../ui/UiNote.vue'
import UiSegmented from '../../../ui/UiSegmented.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import UiSplitPage from '../../../ui/UiSplitPage.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import type { Choice } from '../../../ui/choice'
import { useFaceStore } from '../store'
import LengthField from './LengthField.vue'
import PlateView from './PlateView.vue'
import { usePlatePicture } from './plate-picture'

const METHODS = [
  { value: 'cut', label: 'Cut' },
  { value: 'print', label: 'Print' },
  { value: 'solid', label: '3D print' },
] as const
const FORMATS = { cut: ['svg', 'dxf', 'pdf'], print: ['pdf', 'svg'], solid: ['stl'] }
const ENGRAVINGS: Choice<PlateOptions['engrave']>[] = [
  { value: 'none', label: 'None' },
  { value: 'letters', label: 'The letters, uncut' },
  { value: 'name', label: "The clock's name" },
]
const PAPER_CHOICES = (['a4', 'letter'] as const).map((value) => ({
  value,
  label: PAPERS[value].title,
}))

const face = useFaceStore()
const make = useMakeStore()
const method = computed(() => make.plateMethod)
const options = computed((): PlateOptions => ({
  use: method.value === 'print' ? 'print' : 'cut',
  mirror: method.value !== 'solid' && make.plateOptions.mirror,
  engrave: method.value === 'cut' ? make.plateOptions.engrave : 'none',
  paper: make.plateOptions.paper,
}))
const { picture, notes, isStale, isRefused } = usePlatePicture(
  () => options.value,
  () => method.value === 'cut',
)
const isStencil = computed(() => method.value !== 'print' && options.value.engrave !== 'letters')
const summary = computed(() => {
  const pages = picture.value?.tiles.length ?? 0
  if (pages > 1) return `It takes ${pages} pages, each with a 50 mm ruler.`
  if (method.value === 'print') return 'Print at actual size, and check the 50 mm ruler.'
  return isStencil.value
    ? 'Bridges hold the middle of every letter.'
    : 'Only the edge and the holes are cut.'
})
</script>

<template>
  <UiSplitPage :aria-busy="isStale">
    <template #head>
      <p>
        <span class="figure">{{ describeSize(...plateSizeMm(face.clock.front, face.size)) }}</span>,
        seen from the {{ options.mirror ? 'back' : 'front' }}
      </p>
      <p class="hint">{{ summary }}</p>
    </template>
    <PlateView v-if="picture" :picture />
    <p v-else class="hint waiting">{{ isStale ? 'Drawing the plate…' : '' }}</p>
    <template #tools>
      <SaveButton
        v-for="(format, at) in FORMATS[method]"
        :key="format"
        :kind="`plate-${format}`"
        :options="{ ...options, for: options.use }"
        :primary="at === 0"
        :disabled="isRefused"
      />
    </template>
    <template #aside>
      <UiSegmented v-model="make.plateMethod" :choices="METHODS" label="How the plate is made" />
      <div v-if="method !== 'print'" class="pairs">
        <LengthField v-if="isStencil" path="cutting.bridgeMm" label="Bridges" />
        <LengthField
          v-if="method === 'cut'"
          path="cutting.kerfMm"
          label="Kerf"
          title="The width that the cutter burns away"
          :step="0.01"
        />
        <LengthField v-else path="cutting.thicknessMm" label="Thickness" />
        <LengthField v-if="isStencil" path="cutting.thinnestMm" label="Warn below" />
      </div>
      <p v-if="isStencil" class="hint">Material narrower than that is marked in the picture.</p>
      <UiField v-if="method === 'cut'" label="Engraving">
        <UiSelect v-model="make.plateOptions.engrave" :choices="ENGRAVINGS" />
      </UiField>
      <UiField v-if="method === 'print'" label="Paper">
        <UiSelect v-model="make.plateOptions.paper" :choices="PAPER_CHOICES" />
      </UiField>
      <UiSwitch
        v-if="method !== 'solid'"
        v-model="make.plateOptions.mirror"
        label="Mirrored"
        :hint="method === 'print' ? 'The ink goes towards the LEDs.' : 'To work from the back.'"
      />
      <UiNote v-for="note in notes" :key="note.message" v-bind="note" role="status" />
    </template>
  </UiSplitPage>
</template>

<style scoped>
.waiting {
  place-self: center;
}
</style>
