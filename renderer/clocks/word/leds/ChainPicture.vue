<script setup lang="ts">
import { computed } from 'vue'
import { chainLines, describeOrder, ledMapOf } from '@shared/clocks/word/leds/panel'
import type { LedPanel } from '@shared/clocks/word/schema'
import GridFrame from '../letters/GridFrame.vue'
import { useClockField, useFaceStore } from '../store'

/** The LED chain's path, drawn over the letters. A click on a corner starts the chain there. */
const { fromBack } = defineProps<{ fromBack: boolean }>()
const face = useFaceStore()
const firstLed = useClockField((clock) => clock.panel, 'firstLed')

const CORNERS: LedPanel['firstLed'][] = ['top-left', 'top-right', 'bottom-left', 'bottom-right']

function centre(cell: number): { x: number; y: number } {
  const { width } = face.size
  const x = (cell % width) + 0.5
  return { x: fromBack ? width - x : x, y: Math.floor(cell / width) + 0.5 }
}

/** The wire runs beside the letters, so that both can be read. */
const wire = (cell: number): string => {
  const { x, y } = centre(cell)
  return face.clock.panel.runs === 'rows' ? `${x} ${y + 0.3}` : `${x + 0.33} ${y}`
}

const lines = computed(() => chainLines(face.clock.panel, face.size))
const links = computed(() =>
  lines.value
    .slice(1)
    .map((line, index) => `M${wire(lines.value[index]!.at(-1)!)}L${wire(line[0]!)}`)
    .join(''),
)
const leds = computed(() => ledMapOf(face.clock.panel, face.size).ledsOfCell)
const ends = computed(() => lines.value.flatMap((line) => [line[0]!, line.at(-1)!]))

function cornerStyle(corner: LedPanel['firstLed']): Record<string, number> {
  return {
    [corner.startsWith('top') ? 'top' : 'bottom']: 0,
    [corner.endsWith('left') === fromBack ? 'right' : 'left']: 0,
  }
}
</script>

<template>
  <GridFrame :size="face.size">
    <svg
      :viewBox="`0 0 ${face.size.width} ${face.size.height}`"
      role="img"
      :aria-label="describeOrder(face.clock.panel)"
    >
      <marker
        id="onward"
        viewBox="0 0 10 10"
        refX="6"
        refY="5"
        markerUnits="userSpaceOnUse"
        markerWidth="0.22"
        markerHeight="0.22"
        orient="auto"
      >
        <path class="arrow" d="M0 0L10 5L0 10z" />
      </marker>
      <path class="link" :class="{ long: !face.clock.panel.zigzag }" :d="links" />
      <text
        v-for="(letter, cell) in face.clock.rows.flat()"
        :key="cell"
        class="letter"
        :transform="`translate(${centre(cell).x} ${centre(cell).y}) scale(${fromBack ? -0.01 : 0.01} 0.01)`"
      >
        {{ letter }}
      </text>
      <path
        v-for="(line, index) in lines"
        :key="index"
        class="run"
        :d="`M${line.map(wire).join('L')}`"
        marker-mid="url(#onward)"
        marker-end="url(#onward)"
      />
      <text
        v-for="cell in ends"
        :key="cell"
        class="number"
        :transform="`translate(${centre(cell).x - 0.2} ${centre(cell).y - 0.3}) scale(0.01)`"
      >
        {{ leds[cell]![0] }}
      </text>
    </svg>
    <input
      v-for="corner in CORNERS"
      :key="corner"
      v-model="firstLed"
      type="radio"
      name="first-led"
      :value="corner"
      :style="cornerStyle(corner)"
      :aria-label="`First LED at ${corner.replace('-', ' ')}`"
      :title="`First LED at ${corner.replace('-', ' ')}, seen from the front`"
    />
  </GridFrame>
</template>

<style scoped>
svg {
  display: block;
  overflow: visible;
}
text {
  text-anchor: middle;
  dominant-baseline: central;
}
.letter {
  fill: var(--text-faint);
  font-size: 36px;
  /* A rim in the background's colour keeps the wire off the letter. */
  stroke: var(--well);
  stroke-width: 16;
  stroke-linejoin: round;
  paint-order: stroke;
}
.number {
  fill: var(--accent-bright);
  font-size: 23px;
}
.run,
.link {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}
.long {
  stroke-width: 1;
  stroke-dasharray: 2 4;
  opacity: 0.45;
}
.arrow {
  fill: var(--accent);
}
input {
  position: absolute;
  width: var(--cell);
  height: var(--cell);
  margin: 0;
  border: 1px dashed var(--text-faint);
  border-radius: 22%;
  appearance: none;
  cursor: pointer;
}
input:hover {
  background: var(--select-wash);
}
input:checked {
  border: 2px solid var(--accent);
  background: var(--accent-wash);
}
</style>
