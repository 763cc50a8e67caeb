<script setup lang="ts">
import type { PlatePicture } from '@shared/clocks/word/front/plate-picture'
import type { Bounds } from '@shared/core/geometry/geometry'
import SheetView from './SheetView.vue'

const { picture } = defineProps<{ picture: PlatePicture }>()

const rect = ({ left, right, bottom, top }: Bounds, marginMm = 0) => ({
  x: left - marginMm,
  y: picture.heightMm - top - marginMm,
  width: right - left + 2 * marginMm,
  height: top - bottom + 2 * marginMm,
})
</script>

<template>
  <SheetView :width-mm="picture.widthMm" :height-mm="picture.heightMm" label="The plate">
    <rect
      v-if="picture.paths.print"
      class="paper"
      :width="picture.widthMm"
      :height="picture.heightMm"
    />
    <path class="print" :d="picture.paths.print" />
    <path class="cut" :d="picture.paths.cut" />
    <path class="engrave" :d="picture.paths.engrave" />
    <template v-if="picture.tiles.length > 1">
      <rect v-for="(tile, at) in picture.tiles" :key="at" class="tile" v-bind="rect(tile)" />
    </template>
    <g
      v-for="problem in picture.problems"
      :key="problem.code"
      class="marks"
      :class="problem.severity"
    >
      <rect v-for="(place, at) in problem.places" :key="at" v-bind="rect(place, 0.6)" rx="0.8" />
    </g>
  </SheetView>
</template>

<style scoped>
.paper {
  fill: var(--text);
  stroke: var(--text);
  stroke-width: 8;
}
.print {
  fill: var(--well);
}
.cut {
  fill: var(--text-soft);
  fill-rule: evenodd;
}
.engrave {
  fill: var(--line-strong);
}
.tile {
  fill: none;
  stroke: var(--accent);
  stroke-dasharray: 5 4;
}
.marks {
  fill: color-mix(in srgb, currentColor 35%, transparent);
  stroke: currentColor;
  stroke-width: 1.5;
}
.warning {
  color: var(--accent);
}
.error {
  color: var(--error);
}
</style>
