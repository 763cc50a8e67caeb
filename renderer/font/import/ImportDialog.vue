<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { useDebounceFn } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { counted } from '@shared/text/prose'
import { describeShape } from '@shared/fonts/shape'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiNote from '../../ui/UiNote.vue'
import UiSegmented from '../../ui/UiSegmented.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useFontStore } from '../store'
import { provideDraft } from './draft'
import ImportPreview from './ImportPreview.vue'
import ImportRules from './ImportRules.vue'

/** A text field of more than this is too slow to lay out, so only the start is shown. */
const MOST_EDITABLE = 200_000
const TYPING_MS = 200
const FITS = [
  { value: 'squeeze', label: 'Squeeze' },
  { value: 'crop', label: 'Crop' },
] as const

const text = defineModel<string>({ required: true })
const emit = defineEmits<{ pick: []; close: [] }>()
const fonts = useFontStore()
const draft = provideDraft(text)

const isLong = computed(() => text.value.length > MOST_EDITABLE)
const shownText = computed(() => (isLong.value ? `${text.value.slice(0, 3000)}…` : text.value))
const type = useDebounceFn((typed: string) => (text.value = typed), TYPING_MS)
const needsFit = computed(() => draft.isTooLarge && !draft.fit)
const notes = computed(() => [
  ...(draft.reading?.notes ?? []),
  ...(needsFit.value ? [] : (draft.taken?.notes ?? [])),
])

const field = useTemplateRef('field')
const badLine = computed(() => Number(/^Line (\d+)/.exec(draft.failure?.message ?? '')?.[1]))

function showBadLine(): void {
  const area = field.value!
  const lines = area.value.split('\n')
  const end = lines.slice(0, badLine.value).join('\n').length
  area.focus()
  area.setSelectionRange(end - (lines[badLine.value - 1]?.length ?? 0), end)
  area.scrollTop = (area.scrollHeight * badLine.value) / lines.length - area.clientHeight / 2
}

function pasteLong(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text/plain') ?? ''
  if (!isLong.value && pasted.length <= MOST_EDITABLE) return
  event.preventDefault()
  text.value = pasted
}

function take(): void {
  draft.take()
  emit('close')
}
</script>

<template>
  <UiDialog title="Import a font" :width-px="1020" busy @close="emit('close')">
    <div class="sides" :style="{ '--lit': fonts.use.colour }">
      <div class="source">
        <textarea
          ref="field"
          class="control"
          aria-label="Font file"
          :value="shownText"
          :readonly="isLong"
          placeholder="Paste a font, or drop a file here:&#10;&#10;a C array of segments or dots,&#10;a BDF file, Unifont hex lines,&#10;or an Adafruit GFX header."
          wrap="off"
          spellcheck="false"
          autofocus
          @input="type(($event.target as HTMLTextAreaElement).value)"
          @paste="pasteLong"
        />
        <ImportRules v-if="draft.file?.arrays.length" />
        <div
          v-if="
            draft.fit ||
            draft.isTooLarge ||
            (draft.reading?.kind === 'dots' && draft.taken?.altered.length)
          "
          class="row"
        >
          <span class="hint spacer">Glyphs that are too large</span>
          <UiSegmented
            :model-value="draft.fit ?? (draft.isTooLarge ? undefined : 'squeeze')"
            label="Glyphs that are too large"
            :choices="FITS"
            @update:model-value="draft.fit = $event"
          />
        </div>
      </div>
      <ImportPreview v-if="draft.codes.length > 0" />
      <p v-else class="empty hint">The glyphs show here before they are taken.</p>
    </div>
    <div class="report" role="status" tabindex="0" aria-label="What was read">
      <UiNote
        v-if="draft.failure"
        tone="error"
        :message="draft.failure.message"
        :fix="draft.failure.fix?.replace(/ \(--.*\)/, '')"
        ><UiButton v-if="badLine && !isLong" @click="showBadLine">Show the line</UiButton></UiNote
      >
      <UiNote
        v-else-if="needsFit"
        tone="warning"
        :message="`Its glyphs of ${describeShape(draft.reading!)} are too large for ${describeShape(draft.shape!)}.`"
        fix="Choose Crop or Squeeze to take them anyway, or keep them whole as the spare font."
      />
      <UiNote
        v-else-if="draft.reading"
        :tone="draft.canTake && !draft.taken?.altered.length ? 'good' : 'warning'"
        :message="`${counted(draft.picked.length, 'glyph')} of ${describeShape(draft.shape!)} from ${draft.reading.form}.`"
        :fix="notes.join(' ')"
      />
      <UiNote
        v-else
        tone="info"
        message="The layout and the bit order are detected. You can overrule them."
      />
    </div>
    <template #actions>
      <UiButton :icon="FolderOpen" @click="emit('pick')">Open a file…</UiButton>
      <UiSwitch
        v-model="draft.wantsMerge"
        class="switch"
        label="Keep my other glyphs"
        :disabled="!draft.canMerge"
      />
      <UiSwitch
        v-model="draft.spare"
        class="switch"
        label="As the spare font, for another project"
      />
      <span class="spacer" />
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!draft.canTake" @click="take">Use this font</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: clamp(240px, 100vh - 300px, 620px) / 320px minmax(0, 1fr);
  gap: var(--space-3);
}
.source {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  gap: var(--space-2);
}
textarea {
  padding: var(--space-3);
  border-radius: var(--radius);
  font: var(--size-small) / 1.5 var(--font-code);
  resize: none;
  tab-size: 2;
}
.empty {
  display: grid;
  place-items: center;
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius);
}
.report {
  height: 84px;
  overflow-y: auto;
  border-radius: var(--radius-small);
}
.switch {
  margin-left: var(--space-2);
}
</style>
