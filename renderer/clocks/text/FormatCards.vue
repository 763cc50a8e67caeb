<script setup lang="ts">
import { computed } from 'vue'
import { parseFormat } from '@shared/clocks/text/format'
import { formatLine } from '@shared/clocks/text/line'
import { isSingleCharacter } from '@shared/clocks/text/scene'
import LitLine from './LitLine.vue'
import { useTextStore } from './store'

/** A sample time whose fields all differ, so that each can be told from the others. */
const SAMPLE = new Date(Date.UTC(2027, 2, 19, 13, 25, 7))
/** A longer sample takes two columns. */
const MAX_CELLS_PER_COLUMN = 10
/** With more formats than this, the cards are drawn small. */
const MAX_LARGE_CARDS = 6

const { formats } = defineProps<{ formats: readonly string[] }>()
const chosen = defineModel<string>({ required: true })
const text = useTextStore()

const cards = computed(() =>
  formats.map((format) => {
    const cells = formatLine(text.panel, text.clock, parseFormat(format), SAMPLE)
    const scrolls = !isSingleCharacter(text.panel) && cells.length > text.panel.characters
    return { format, cells, scrolls, columns: cells.length > MAX_CELLS_PER_COLUMN ? 2 : 1 }
  }),
)
/** The widest sample. All are scaled against it, so that they shrink alike in a narrow card. */
const longest = computed(() =>
  Math.max(...cards.value.map(({ cells, columns }) => cells.length / columns)),
)
</script>

<template>
  <div class="cards" :class="{ many: formats.length > MAX_LARGE_CARDS }" role="group">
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
