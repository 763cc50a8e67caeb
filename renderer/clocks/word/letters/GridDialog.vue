<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { computed, ref } from 'vue'
import { toFailure } from '@shared/base/errors'
import { summarize } from '@shared/base/problems'
import { sizeOf } from '@shared/clocks/word/letters/grid'
import { readGrid } from '@shared/clocks/word/letters/grid-file'
import { findFaceProblems } from '@shared/clocks/word/letters/problems'
import { describeFit, withGrid } from '@shared/clocks/word/phrases/fitting/fit'
import { languageOf } from '@shared/clocks/word/phrases/languages/list'
import { withDetectedWording } from '@shared/clocks/word/phrases/languages/match-grid'
import FailureNote from '../../../features/messages/FailureNote.vue'
import { useDesignStore } from '../../../state/design'
import UiButton from '../../../ui/UiButton.vue'
import UiDialog from '../../../ui/UiDialog.vue'
import UiNote from '../../../ui/UiNote.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import { useFaceStore } from '../store'
import SmallFace from './SmallFace.vue'

const text = defineModel<string>({ required: true })
const emit = defineEmits<{ pick: []; close: [] }>()
const designs = useDesignStore()
const face = useFaceStore()

/** Whether to switch to the grid's language. Off at first if the phrases are the builder's own. */
const takesWording = ref(face.clock.language !== undefined)

const outcome = computed(() => {
  try {
    if (!text.value.trim()) return {}
    const { rows, notes } = readGrid(text.value)
    return {
      notes,
      same: withGrid(face.clock, rows),
      suited: withDetectedWording(face.clock, rows),
    }
  } catch (error) {
    return { failure: toFailure(error) }
  }
})

const fit = computed(() => {
  const { same, suited, notes = [] } = outcome.value
  const clock = (takesWording.value && suited) || same
  if (!clock) return undefined
  const used = new Set(clock.words.flatMap(({ cells }) => cells))
  const isWhole = clock.words.every(({ cells }) => cells.length > 0)
  return {
    clock,
    notes,
    used,
    isWhole,
    size: sizeOf(clock.rows),
    problems: findFaceProblems(clock),
  }
})

const advice = computed(() => {
  if (!fit.value?.isWhole)
    return 'You can still use it, and then change what it says under Phrases.'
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
        placeholder="Paste a grid, or drop a file here.&#10;&#10;Each line is a row. A full stop is a free cell.&#10;If a cell holds more than one character,&#10;such as O', put spaces between the cells."
        wrap="off"
        spellcheck="false"
        autofocus
      />
      <div class="well preview">
        <SmallFace
          v-if="fit"
          :rows="fit.clock.rows"
          :bright="fit.used"
          role="img"
          aria-label="Preview of the grid"
        />
        <p v-else class="hint">The face appears here.</p>
      </div>
    </div>
    <div class="stack report" role="status">
      <FailureNote v-if="outcome.failure" :failure="outcome.failure" />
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
      <UiSwitch
        v-if="outcome.suited"
        v-model="takesWording"
        :label="`Take its ${languageOf(outcome.suited.language!.id).name} wording`"
      />
      <span class="spacer" />
      <UiButton variant="quiet" @click="emit('close')">Cancel</UiButton>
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
textarea::placeholder {
  font-family: var(--font);
  letter-spacing: 0;
}
.preview {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  place-items: center;
  padding: var(--space-4);
}
.preview svg {
  width: 100%;
  height: 100%;
  color: var(--accent-bright);
}
.report {
  min-height: 56px;
}
</style>
