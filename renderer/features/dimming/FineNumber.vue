<script setup lang="ts">
import UiNumber from '../../ui/UiNumber.vue'

/** For a quantity that spans decades: an arrow key changes its second digit. */
defineProps<{ max: number; unit: string; label: string }>()
const model = defineModel<number>({ required: true })
</script>

<template>
  <UiNumber
    v-model="model"
    :min="0"
    :max
    :unit
    :label
    :decimals="4"
    :step="10 ** Math.max(-4, Math.floor(Math.log10(model)) - 1)"
  />
</template>
