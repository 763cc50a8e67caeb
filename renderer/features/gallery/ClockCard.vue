<script setup lang="ts">
import { computed } from 'vue'
import { reuseIfEqual, type Frame } from '@shared/base/frame'
import { displayOf } from '@shared/design/displays'
import type { Design } from '@shared/design/schema'
import { frameWithCurve, UNDIMMED } from '@shared/tasks/brightness-range'
import FlatFace from '../preview/FlatFace.vue'

const DAYLIGHT_LUX = 500

const { design, utcMs } = defineProps<{
  design: Design
  utcMs: number
  title: string
  detail: string
  small?: boolean
}>()

const display = computed(() => displayOf(design))
const face = computed(() => display.value.face(design))
const emitters = computed(() => display.value.emitters(design))
/** A card shows its clock undimmed, whatever the hour. */
const frame = computed((previous?: Frame) =>
  reuseIfEqual(previous, frameWithCurve(design, UNDIMMED, { utcMs, roomLux: DAYLIGHT_LUX })),
)
</script>

<template>
  <button class="card" :class="{ small }">
    <span class="picture" aria-hidden="true"><FlatFace :face :emitters :frame /></span>
    <span class="words">
      <span class="title" :class="{ truncate: small }">{{ title }}</span>
      <span class="hint" :class="{ truncate: small }">{{ detail }}</span>
    </span>
  </button>
</template>

<style scoped>
.card {
  display: grid;
  grid-template: 12.5em 1fr / minmax(0, 1fr);
  width: 100%;
  height: 100%;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.card:hover {
  border-color: var(--accent);
}
.picture {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  padding: var(--space-3);
  background: radial-gradient(closest-side, var(--raised), var(--well) 160%);
}
.words {
  display: grid;
  align-content: start;
  gap: 2px;
  padding: var(--space-3);
}
.title {
  font-weight: 600;
}
.small {
  grid-template: 76px / 84px minmax(0, 1fr);
  border-radius: var(--radius);
}
.small .picture {
  padding: var(--space-2);
}
.small .words {
  align-content: center;
  padding: 0 var(--space-3);
}
</style>
