<script setup lang="ts">
import { computed } from 'vue'
import { toMinute } from '@shared/time/time-of-day'
import { phraseIndexAt, wordsAt } from '@shared/wordclock/phrases'
import { useMomentStore } from '../moment/store'
import UiToneIcon from '../ui/UiToneIcon.vue'
import { useFaceStore } from './store'

const face = useFaceStore()
const moments = useMomentStore()

const sheet = computed(() =>
  face.clock.phrases.map(({ time }) => {
    const words = wordsAt(face.clock, toMinute(time))
    return {
      time,
      reading: words.map(({ text }) => text).join(' '),
      cells: new Set(words.flatMap(({ cells }) => cells)),
      problem: face.problems.find(({ times }) => times?.includes(time)),
    }
  }),
)
const letters = computed(() => face.clock.rows.flat())
const current = computed(() => phraseIndexAt(face.clock.phrases, moments.minute))

/** A cell is ten units wide. */
const at = (cell: number) => ({
  x: (cell % face.size.width) * 10 + 5,
  y: Math.floor(cell / face.size.width) * 10 + 5,
})
</script>

<template>
  <ul
    class="sheet"
    aria-label="All the day's faces"
    :style="{ '--columns': face.size.width, '--rows': face.size.height }"
  >
    <li v-for="({ time, reading, cells, problem }, index) in sheet" :key="time">
      <button
        class="choice"
        :aria-current="index === current"
        :title="problem?.message ?? reading"
        @click="face.showTime(time)"
      >
        <svg
          :viewBox="`0 0 ${face.size.width * 10} ${face.size.height * 10}`"
          class="face"
          aria-hidden="true"
        >
          <text v-for="cell in cells" :key="cell" v-bind="at(cell)">{{ letters[cell] }}</text>
        </svg>
        <span class="row hint figure">
          {{ time }}
          <span class="unseen">{{ reading }}</span>
          <UiToneIcon v-if="problem" :tone="problem.severity" />
        </span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template-columns: repeat(6, minmax(0, 1fr));
  gap: var(--space-2);
}
li {
  content-visibility: auto;
  contain-intrinsic-height: auto 110px;
}
button {
  width: 100%;
  padding: var(--space-1) var(--space-1) 2px;
  border-radius: var(--radius-small);
  outline-offset: -2px;
}
.face {
  display: block;
  background: radial-gradient(circle, var(--line) 0.8px, transparent 1.2px) 0 0 /
    calc(100% / var(--columns)) calc(100% / var(--rows));
}
text {
  fill: var(--accent-bright);
  font-size: 9.5px;
  font-weight: 620;
  text-anchor: middle;
  dominant-baseline: central;
}
.row {
  justify-content: center;
  gap: var(--space-1);
}
</style>
