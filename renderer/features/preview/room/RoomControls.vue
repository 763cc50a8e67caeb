<script setup lang="ts">
import { computed } from 'vue'
import { CURVE_PRESETS } from '@shared/core/dimming/presets'
import { FULL_ADAPTATION_MINUTES } from '@shared/core/photometry/eye'
import { FILTERS, type FilterId } from '@shared/core/photometry/filters'
import { UNDIMMED } from '@shared/tasks/brightness-range'
import { useDesignStore } from '../../../state/design'
import UiField from '../../../ui/UiField.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import UiSlider from '../../../ui/UiSlider.vue'
import type { Choice } from '../../../ui/choice'
import { useDarkRoomStore, type ComparisonCurve } from './store'

const KEPT = 'Kept curve'
const FIXED_COMPARISONS: readonly ComparisonCurve[] = [
  { name: 'Undimmed', curve: UNDIMMED },
  ...CURVE_PRESETS.map(({ title, curve }) => ({ name: title, curve })),
]
const FILTER_CHOICES: Choice<FilterId | undefined>[] = [
  { value: undefined, label: 'None' },
  ...Object.entries(FILTERS).map(([id, { name }]) => ({ value: id as FilterId, label: name })),
]

defineProps<{ emitsLight: boolean }>()
const designs = useDesignStore()
const room = useDarkRoomStore()

const comparisonName = computed({
  get: () => room.comparison?.name,
  set(wanted) {
    const kept = { name: KEPT, curve: designs.design.dimming?.curve ?? UNDIMMED }
    room.comparison = [kept, ...FIXED_COMPARISONS].find(({ name }) => name === wanted)
  },
})
const comparisonChoices = computed((): Choice<string | undefined>[] => [
  { value: undefined, label: 'Nothing' },
  { value: KEPT, label: comparisonName.value === KEPT ? KEPT : 'The curve as it is now' },
  ...FIXED_COMPARISONS.map(({ name }) => ({ value: name, label: name })),
])
const distance = computed(() => `${room.distanceM.toFixed(1)} m`)
const adapted = computed(() => `${room.minutesInDark} min`)
</script>

<template>
  <div class="controls">
    <UiField :label="`Distance, ${distance}`" group>
      <UiSlider
        v-model="room.distanceM"
        :min="0.3"
        :max="3"
        :step="0.1"
        label="Distance"
        :value-text="distance"
      />
    </UiField>
    <UiField :label="`Eyes adapted, ${adapted}`" group>
      <UiSlider
        v-model="room.minutesInDark"
        :min="0"
        :max="FULL_ADAPTATION_MINUTES"
        label="Eyes adapted"
        :value-text="adapted"
      />
    </UiField>
    <UiField label="Front filter">
      <UiSelect v-model="room.filter" :choices="FILTER_CHOICES" :disabled="!emitsLight" />
    </UiField>
    <UiField label="Compare with">
      <UiSelect v-model="comparisonName" :choices="comparisonChoices" :disabled="!emitsLight" />
    </UiField>
  </div>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--space-3);
  white-space: nowrap;
}
input {
  height: var(--control-height);
}
@container preview (width < 520px) {
  .controls {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}
</style>
