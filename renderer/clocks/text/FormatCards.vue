<script setup lang="ts">
import { computed } from 'vue'
import { parseFormat } from '@shared/clocks/text/format'
import { formatLine } from '@shared/clocks/text/line'
import { isSingle } from '@shared/clocks/text/scene'
import LitLine from './LitLine.vue'
import { useTextStore } from './store'

/** An afternoon, on which no two fields look alike. */
const SAMPLE = new Date(Date.UTC(2027, 2, 19, 13, 25, 7))
/** A longer sample takes two columns. */
const MOST_IN_A_COLUMN = 10
/** So few get large cards. */
const FEW = 6

const { formats } = defineProps<{ formats: readonly string[] }>()
const chosen = defineModel<string>({ required: true })
const text = useTextStore()

const cards = computed(() =>
  formats.map((format) => {
    const cells = formatLine(text.panel, text.clock, parseFormat(format), SAMPLE)
    const scrolls = !isSingle(text.panel) && cells.length > text.panel.characters
    return { format, cells, scrolls, columns: cells.length > MOST_IN_A_COLUMN ? 2 : 1 }
  }),
)
/** Every line gets its share of this, so that all shrink alike where the room is short. */
const longest = computed(() =>
  Math.max(...cards.value.map(({ cells, columns }) => cells.length / columns)),
)
</script>

<template>
  <div class="cards" :class="{ many: formats.length > FEW }" role="group">
    <button
      v-for="{ format, cells, scrolls, columns } in cards"
      :key="format"
      class="choice"
      :style="{ gridColumn: `span ${columns}` }"
      :aria-pressed="format === chosen"
      @click="chosen = format"
    >
      <LitLine :cells :style="{ maxWidth: `${(100 * cells.length) / columns / longest}%` }" />
      <span class="row hint">
        <code class="spacer">{{ format }}</code>
        <template v-if="scrolls">scrolls</template>
      </span>
    </button>
  </div>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
}
.many {
  --line-height: 2em;
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding: 10px var(--space-3) 6px;
}
[aria-pressed='true'] code {
  color: var(--accent-bright);
}
</style>
