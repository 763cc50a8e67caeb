<script setup lang="ts">
import { computed } from 'vue'
import { counted } from '@shared/base/text/prose'
import { describeShape } from '@shared/core/fonts/shape'
import UiButton from '../../../ui/UiButton.vue'
import UiNote from '../../../ui/UiNote.vue'
import FailureNote from '../../messages/FailureNote.vue'
import { useDraft } from './draft'

defineProps<{ canShowLine: boolean }>()
defineEmits<{ showLine: [line: number] }>()
const draft = useDraft()

const badLine = computed(() => Number(/^Line (\d+)/.exec(draft.failure?.message ?? '')?.[1]))
const notes = computed(() => [...(draft.reading?.notes ?? []), ...(draft.taken?.notes ?? [])])
</script>

<template>
  <div class="report" role="status" tabindex="0" aria-label="What was read">
    <FailureNote v-if="draft.failure" :failure="draft.failure">
      <UiButton v-if="badLine && canShowLine" @click="$emit('showLine', badLine)">
        Show the line
      </UiButton>
    </FailureNote>
    <UiNote
      v-else-if="draft.needsFit"
      tone="warning"
      :message="`Its glyphs of ${describeShape(draft.reading!)} are too large for ${describeShape(draft.shape!)}.`"
      fix="Choose Crop or Squeeze to take them anyway, or keep them whole as the spare font."
    />
    <UiNote
      v-else-if="draft.reading"
      :tone="draft.canApply && !draft.taken?.altered.length ? 'good' : 'warning'"
      :message="`${counted(draft.picked.length, 'glyph')} of ${describeShape(draft.shape!)} from ${draft.reading.form}.`"
      :fix="notes.join(' ')"
    />
    <UiNote
      v-else
      tone="info"
      message="Nothing changes until you use the font."
      fix="The layout and the bit order are detected, and you can overrule them."
    />
  </div>
</template>

<style scoped>
/* The report's height is fixed, so that the dialog keeps still while the text is edited. */
.report {
  display: grid;
  height: 5.6em;
  overflow-y: auto;
  border-radius: var(--radius-small);
}
</style>
