<script setup lang="ts">
const { step = 1 } = defineProps<{
  min: number
  max: number
  step?: number
  label: string
  /** The value as it is read out. */
  valueText?: string
}>()
const model = defineModel<number>({ required: true })
</script>

<template>
  <input
    v-model.number="model"
    type="range"
    :min
    :max
    :step
    :aria-label="label"
    :aria-valuetext="valueText"
  />
</template>

<style scoped>
input {
  min-width: 0;
  height: 24px;
  margin: 0;
  background: none;
  appearance: none;
  cursor: pointer;
}
input::-webkit-slider-runnable-track {
  height: 4px;
  border-radius: 2px;
  background: var(--track, var(--line-strong));
}
input::-moz-range-track {
  height: 4px;
  border-radius: 2px;
  background: var(--track, var(--line-strong));
}
input::-webkit-slider-thumb {
  width: 16px;
  height: 16px;
  margin-top: -6px;
  border: 3px solid var(--surface);
  border-radius: 50%;
  background: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
  appearance: none;
}
input::-moz-range-thumb {
  width: 10px;
  height: 10px;
  border: 3px solid var(--surface);
  border-radius: 50%;
  background: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
input:focus-visible {
  outline: none;
}
input:focus-visible::-webkit-slider-thumb {
  outline: 2px solid var(--accent-bright);
  outline-offset: 2px;
}
input:focus-visible::-moz-range-thumb {
  outline: 2px solid var(--accent-bright);
  outline-offset: 2px;
}
</style>
