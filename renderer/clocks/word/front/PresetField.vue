<script setup lang="ts">
import { computed, ref } from 'vue'
import type { FrontPreset } from '@shared/clocks/word/front/presets'
import { useMessageStore } from '../../../state/messages'
import UiField from '../../../ui/UiField.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import { useClockField, useFaceStore } from '../store'

const { presets } = defineProps<{ label: string; presets: readonly FrontPreset[] }>()

const face = useFaceStore()
const front = useClockField((clock) => clock, 'front')
/** The select's key. Raising it resets the select, so that a refused preset does not stay chosen. */
const refusals = ref(0)
const current = computed(() => presets.find((preset) => preset.matches(face.clock))?.id ?? '')
const choices = computed(() => [
  ...(current.value ? [] : [{ value: '', label: 'Your own size' }]),
  ...presets.map(({ id, title }) => ({ value: id, label: title })),
])

function choose(id: string): void {
  try {
    front.value = presets.find((preset) => preset.id === id)!.apply(face.clock)
  } catch (error) {
    refusals.value++
    useMessageStore().fail(error)
  }
}
</script>

<template>
  <UiField :label>
    <UiSelect :key="refusals" :model-value="current" :choices @update:model-value="choose" />
  </UiField>
</template>
