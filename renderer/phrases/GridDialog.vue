<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import { toFailure } from '@shared/errors'
import { summarize } from '@shared/problems'
import { describeFit, withGrid } from '@shared/wordclock/fitting/fit'
import { readGrid } from '@shared/wordclock/formats/grid'
import { sizeOf } from '@shared/wordclock/grid'
import { findFaceProblems } from '@shared/wordclock/problems'
import { useDesignStore } from '../design/store'
import GridFrame from '../face/GridFrame.vue'
import { useFaceStore } from '../face/store'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiNote from '../ui/UiNote.vue'

const text = defineModel<string>({ required: true })
const emit = defineEmits<{ pick: []; close: [] }>()
const designs = useDesignStore()
const face = useFaceStore()

function preview(grid: string) {
  const { rows, notes } = readGrid(grid)
  const clock = withGrid(face.clock, rows)
  const used = new Set(clock.words.flatMap(({ cells }) => cells))
  const isWhole = clock.words.every(({ cells }) => cells.length > 0)
  return { clock, notes, used, isWhole, size: sizeOf(rows), problems: findFaceProblems(clock) }
}

const outcome = computed(() => {
  try {
    return { fit: text.value.trim() ? preview(text.value) : undefined }
  } catch (error) {
    return { failure: toFailure(error) }
  }
})
const fit = computed(() => outcome.value.fit)

const advice = computed(() => {
  if (!fit.value?.isWhole)
    return 'You can still use it, and then choose its language under Phrases.'
  const { problems } = fit.value
  return problems.length > 0
    ? `Readability: ${summarize(problems)}.`
    : 'Every phrase reads cleanly.'
})

function use(): void {
  designs.replace({ ...designs.design, display: fit.value!.clock })
  emit('close')
}
</script>

<template>
  <UiDialog title="Paste or import a grid" :width-px="720" busy @close="emit('close')">
    <div class="sides">
      <textarea
        v-model="text"
        class="control"
        aria-label="Grid"
        placeholder="Paste a grid, or drop a file here.&#10;&#10;A row a line. A full stop is a&#10;free cell. Part the cells with&#10;spaces if one holds O'."
        wrap="off"
        spellcheck="false"
        autofocus
      />
      <GridFrame :size="fit?.size ?? face.size">
        <div v-if="fit" class="cells" role="img" aria-label="Preview of the grid">
          <span
            v-for="(letter, cell) in fit.clock.rows.flat()"
            :key="cell"
            :class="{ used: fit.used.has(cell) }"
          >
            {{ letter || '·' }}
          </span>
        </div>
        <div v-else class="cells" aria-hidden="true">
          <span v-for="cell in face.size.width * face.size.height" :key="cell">·</span>
        </div>
      </GridFrame>
    </div>
    <div class="stack report" role="status">
      <UiNote
        v-if="outcome.failure"
        tone="error"
        :message="outcome.failure.message"
        :fix="outcome.failure.fix"
      />
      <UiNote
        v-else-if="fit"
        :tone="fit.isWhole ? 'good' : 'warning'"
        :message="`${fit.size.width} × ${fit.size.height}. ${describeFit(fit.clock)}`"
        :fix="[advice, ...fit.notes].join(' ')"
      />
      <UiNote v-else tone="info" message="The words are found as you type." />
    </div>
    <template #actions>
      <UiButton :icon="FolderOpen" @click="emit('pick')">Open a file…</UiButton>
      <span class="spacer" />
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!fit" @click="use">Use this grid</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: 320px / 1fr 1fr;
  gap: var(--space-3);
}
textarea {
  padding: var(--space-3);
  border-radius: var(--radius);
  font: var(--size) / 1.7 var(--font-code);
  letter-spacing: 0.08em;
  resize: none;
}
.cells {
  display: grid;
  grid-template: repeat(var(--rows), var(--cell)) / repeat(var(--columns), var(--cell));
  place-items: center;
  color: var(--text-faint);
  font-size: calc(var(--cell) * 0.56);
  line-height: 1;
}
.used {
  color: var(--accent-bright);
  font-weight: 600;
}
.report {
  min-height: 56px;
}
</style>
