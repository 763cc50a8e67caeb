<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue'
import { toMinute } from '@shared/base/time/time-of-day'
import { phraseIndexAt, wordsAt } from '@shared/clocks/word/phrases/lookup'
import { useMomentStore } from '../../../state/moment'
import UiToneIcon from '../../../ui/UiToneIcon.vue'
import SmallFace from '../letters/SmallFace.vue'
import { useFaceStore } from '../store'

const MAX_SMALL_FACE_WIDTH = 9

const face = useFaceStore()
const moments = useMomentStore()
const list = useTemplateRef('list')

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
const current = computed(() => phraseIndexAt(face.clock.phrases, moments.minute))
/** Both counts divide 12, so that an hour of twelve phrases fills whole rows. */
const columns = computed(() => (face.size.width > MAX_SMALL_FACE_WIDTH ? 4 : 6))

onMounted(() => list.value?.children[current.value]?.scrollIntoView({ block: 'center' }))
</script>

<template>
  <ul
    ref="list"
    class="sheet"
    aria-label="All the day's faces"
    :style="{ '--count': columns, '--shape': face.size.width / face.size.height }"
  >
    <li v-for="({ time, reading, cells, problem }, index) in sheet" :key="time">
      <button
        class="choice"
        :aria-current="index === current"
        :title="problem?.message ?? reading"
        @click="face.showTime(time)"
      >
        <SmallFace
          class="face"
          :rows="face.clock.rows"
          :bright="cells"
          only-bright
          aria-hidden="true"
        />
        <span class="row hint figure">
          {{ time }}
          <span class="visually-hidden">{{ reading }}</span>
          <UiToneIcon v-if="problem" :tone="problem.severity" />
        </span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template-columns: repeat(var(--count), minmax(0, 1fr));
  gap: var(--space-2);
  container-type: inline-size;
}
li {
  /* A card has its size before it is drawn, so that scrolling to it lands in the right place. */
  height: calc(100cqw / var(--count) / var(--shape) + 1em);
  content-visibility: auto;
}
button {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  width: 100%;
  height: 100%;
  padding: var(--space-1) var(--space-1) 2px;
  border-radius: var(--radius-small);
  outline-offset: -2px;
}
.face {
  width: 100%;
  height: 100%;
  color: var(--accent-bright);
}
.row {
  justify-content: center;
  gap: var(--space-1);
}
</style>
