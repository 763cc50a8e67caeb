<script setup lang="ts">
import { useId } from 'vue'
import { ticksWithin } from '@shared/clocks/movement/lead'
import { STYLE_IDS, STYLES, type StyleId } from '@shared/clocks/movement/styles'

/** The stretch of time that the cards show, chosen so that the styles all look different. */
const [FROM_MS, SPAN_MS] = [186_000, 24_000]

const CARDS = STYLE_IDS.map((id) => ({
  id,
  ...STYLES[id],
  marks: ticksWithin(STYLES[id], FROM_MS + SPAN_MS)
    .filter((atMs) => atMs > FROM_MS)
    .map((atMs) => `M${atMs - FROM_MS} 0v1`)
    .join(''),
}))

const model = defineModel<StyleId>({ required: true })
const name = useId()
</script>

<template>
  <div class="cards" role="radiogroup" aria-label="Style">
    <label v-for="{ id, title, summary, marks } in CARDS" :key="id" class="choice" :title="summary">
      <input v-model="model" class="cover" type="radio" :name :value="id" />
      {{ title }}
      <svg :viewBox="`0 0 ${SPAN_MS} 1`" preserveAspectRatio="none" aria-hidden="true">
        <path :d="`M0 1H${SPAN_MS}${marks}`" />
      </svg>
    </label>
  </div>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(5, minmax(0, 1fr));
  gap: var(--space-2);
}
.choice {
  display: grid;
  gap: 6px;
  padding: var(--space-2) 10px 10px;
  color: var(--text-soft);
}
.choice:has(:checked) {
  color: var(--accent-bright);
}
svg {
  width: 100%;
  height: 12px;
  overflow: visible;
  opacity: 0.7;
}
path {
  fill: none;
  stroke: currentColor;
  vector-effect: non-scaling-stroke;
}
</style>
