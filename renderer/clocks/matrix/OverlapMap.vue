<script setup lang="ts">
import { computed } from 'vue'
import { formatTimeOfDay, MINUTES_PER_DAY } from '@shared/base/time/time-of-day'
import { MAX_OVERLAP, type DigitPlacement } from '@shared/clocks/matrix/placement'
import PlotKey from '../../features/plot/PlotKey.vue'
import { useMomentStore } from '../../state/moment'

/** The height of an hour's row, where a minute is 1 wide. */
const ROW_HEIGHT = 0.8
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -60,
  ArrowDown: 60,
}
const GRADES = [
  { name: 'none', colour: 'var(--raised)' },
  { name: '1 dot', colour: 'color-mix(in srgb, var(--accent) 25%, var(--raised))' },
  { name: '2 dots', colour: 'color-mix(in srgb, var(--accent) 60%, var(--raised))' },
  { name: 'more', colour: 'var(--error)' },
]

const { placements } = defineProps<{ placements: DigitPlacement[] }>()
const moments = useMomentStore()

const cellOf = (minute: number): string =>
  `M${minute % 60} ${Math.floor(minute / 60) * ROW_HEIGHT}h0.86v${ROW_HEIGHT - 0.14}h-0.86z`

const paths = computed(() =>
  GRADES.map((_, grade) =>
    placements
      .flatMap(({ overlap }, minute) =>
        Math.min(overlap, MAX_OVERLAP + 1) === grade ? cellOf(minute) : [],
      )
      .join(''),
  ),
)
const chosen = computed(() => {
  const dots = placements[moments.minute]!.overlap
  const overlap = dots === 1 ? '1 dot overlaps' : `${dots || 'no'} dots overlap`
  return `At ${formatTimeOfDay(moments.minute)}, ${overlap}.`
})

function point({ currentTarget, clientX, clientY, buttons }: PointerEvent): void {
  const toMap = (currentTarget as SVGSVGElement).getScreenCTM()!.inverse()
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toMap)
  const [minute, hour] = [Math.floor(x), Math.floor(y / ROW_HEIGHT)]
  const isInside = minute >= 0 && minute < 60 && hour >= 0 && hour < 24
  if (buttons === 1 && isInside) moments.minute = hour * 60 + minute
}

function step(event: KeyboardEvent): void {
  const minutes = KEY_STEPS[event.key]
  if (minutes === undefined) return
  event.preventDefault()
  moments.minute = (moments.minute + minutes + MINUTES_PER_DAY) % MINUTES_PER_DAY
}
</script>

<template>
  <div>
    <svg
      class="map figure"
      :viewBox="`-3.2 -1.8 63.2 ${24 * ROW_HEIGHT + 2}`"
      role="slider"
      tabindex="0"
      aria-label="Minute whose overlap is shown"
      :aria-valuenow="moments.minute"
      :aria-valuemin="0"
      :aria-valuemax="MINUTES_PER_DAY - 1"
      :aria-valuetext="chosen"
      @pointerdown="point"
      @pointermove="point"
      @keydown="step"
    >
      <text v-for="minute in [0, 10, 20, 30, 40, 50]" :key="minute" :x="minute" y="-0.6">
        :{{ String(minute).padStart(2, '0') }}
      </text>
      <text
        v-for="hour in [0, 6, 12, 18]"
        :key="hour"
        x="-0.6"
        :y="(hour + 1) * ROW_HEIGHT"
        text-anchor="end"
      >
        {{ hour }} h
      </text>
      <path v-for="(d, grade) in paths" :key="grade" :style="{ fill: GRADES[grade]!.colour }" :d />
      <path class="chosen" :d="cellOf(moments.minute)" />
    </svg>
    <div class="row hint key">
      <span class="figure spacer">{{ chosen }}</span>
      <PlotKey v-for="{ name, colour } in GRADES" :key="name" :colour mark="square">{{
        name
      }}</PlotKey>
    </div>
  </div>
</template>

<style scoped>
.map {
  display: block;
  width: 100%;
  cursor: crosshair;
  user-select: none;
}
text {
  fill: var(--text-faint);
  font-size: 1.1px;
}
.chosen {
  fill: none;
  stroke: var(--text);
  stroke-width: 0.22;
}
.key {
  gap: var(--space-3);
  margin-top: var(--space-1);
}
</style>
