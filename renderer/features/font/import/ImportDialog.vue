<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import UiButton from '../../../ui/UiButton.vue'
import UiDialog from '../../../ui/UiDialog.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import { useFontStore } from '../store'
import ImportPreview from './ImportPreview.vue'
import ImportReport from './ImportReport.vue'
import ImportRules from './ImportRules.vue'
import ImportSource from './ImportSource.vue'
import { provideDraft } from './draft'

const text = defineModel<string>({ required: true })
const emit = defineEmits<{ pick: []; close: [] }>()
const fonts = useFontStore()
const draft = provideDraft(text)
const source = useTemplateRef('source')

function apply(): void {
  draft.apply()
  emit('close')
}
</script>

<template>
  <UiDialog title="Import a font" :width-px="1020" busy @close="emit('close')">
    <div class="sides" :style="{ '--lit': fonts.use.colour }">
      <div class="source">
        <ImportSource ref="source" v-model="text" />
        <ImportRules />
      </div>
      <ImportPreview v-if="draft.codes.length > 0" />
      <p v-else class="empty hint">The glyphs show here before they are taken.</p>
    </div>
    <ImportReport :can-show-line="!source?.isLong" @show-line="source!.selectLine($event)" />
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
      <UiButton variant="primary" :disabled="!draft.canApply" @click="apply"
        >Use this font</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: clamp(240px, 100vh - 290px, 620px) / 320px minmax(0, 1fr);
  gap: var(--space-3);
}
.source {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  gap: var(--space-2);
}
.empty {
  display: grid;
  place-items: center;
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius);
}
.switch {
  margin-left: var(--space-2);
}
</style>
