<script setup lang="ts">
import { useId } from 'vue'
import {
  DIGIT_HEIGHT,
  DIGIT_PITCH,
  DIGIT_WIDTH,
  LAYOUT_IDS,
  LAYOUTS,
  MATRIX_SIDE,
  type LayoutId,
} from '@shared/clocks/matrix/layouts'

const CARDS = LAYOUT_IDS.map((id) => {
  const { title, backpacks, pairs } = LAYOUTS[id]
  const [name, summary] = title.split(': ')
  const digits = pairs.flatMap((pair) => [pair, { ...pair, left: pair.left + DIGIT_PITCH }])
  return { id, name, summary, digits, rows: backpacks * MATRIX_SIDE }
})

const model = defineModel<LayoutId>({ required: true })
const group = useId()
</script>

<template>
  <div class="pairs" role="radiogroup" aria-label="Layout">
    <label v-for="{ id, name, summary, digits, rows } in CARDS" :key="id" class="row choice">
      <input v-model="model" class="cover" type="radio" :name="group" :value="id" />
      <svg :viewBox="`0 0 ${MATRIX_SIDE} ${rows}`" aria-hidden="true">
        <rect
          v-for="({ top, left, colour }, at) in digits"
          :key="at"
          :class="colour"
          :x="left"
          :y="top"
          :width="DIGIT_WIDTH"
          :height="DIGIT_HEIGHT"
          rx="0.5"
        />
      </svg>
      <span
        >{{ name }}<span class="hint">{{ summary }}</span></span
      >
    </label>
  </div>
</template>

<style scoped>
.choice {
  gap: var(--space-3);
  padding: var(--space-2) var(--space-3);
}
.choice:has(:checked) {
  color: var(--accent-bright);
}
.hint {
  display: block;
}
.hint::first-letter {
  text-transform: uppercase;
}
svg {
  height: 2.8em;
}
rect {
  opacity: 0.75;
}
.green {
  fill: var(--good);
}
.red {
  fill: var(--error);
}
.orange {
  fill: var(--accent);
}
</style>
