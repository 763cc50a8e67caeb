<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { onMounted, shallowRef } from 'vue'
import type { DesignFile, Draft } from '@shared/tasks/api/files'
import { openPath, restoreDraft } from '../../state/design-actions'
import { useDraftStore } from '../../state/drafts'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'
import { splitPath } from '../../state/paths'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import ClockCard from './ClockCard.vue'

/** The builder's unsaved work and recent files. */
defineProps<{ utcMs: number }>()
const recent = shallowRef<DesignFile[]>([])
const drafts = shallowRef<Draft[]>([])

onMounted(async () => {
  ;[recent.value, drafts.value] = await Promise.all([
    host.call('design.recent', {}),
    useDraftStore().listOrphaned(),
  ])
})

async function discard(draft: Draft): Promise<void> {
  const agreed = await useMessageStore().ask({
    title: `Discard the changes to ${draft.design.name}?`,
    message: 'They were never saved, and cannot be brought back.',
    answers: [{ value: 'discard', label: 'Discard', danger: true }],
  })
  if (!agreed) return
  await host.call('drafts.discard', { id: draft.id })
  drafts.value = drafts.value.filter((other) => other !== draft)
}
</script>

<template>
  <UiSection v-if="drafts.length + recent.length > 0" title="Your clocks">
    <ul class="cards">
      <li v-for="draft in drafts" :key="draft.id" class="draft">
        <ClockCard
          small
          :design="draft.design"
          :utc-ms
          :title="draft.design.name"
          :detail="`Unsaved, ${new Date(draft.keptAtMs).toLocaleString()}`"
          @click="restoreDraft(draft)"
        />
        <UiButton
          class="discard"
          variant="quiet"
          :icon="Trash2"
          label="Discard"
          @click="discard(draft)"
        />
      </li>
      <li v-for="{ path, design } in recent" :key="path">
        <ClockCard
          small
          :design
          :utc-ms
          :title="splitPath(path).name"
          :detail="splitPath(path).folder ?? ''"
          @click="openPath(path)"
        />
      </li>
    </ul>
  </UiSection>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(21em, 1fr));
  gap: var(--space-4);
}
.draft {
  position: relative;
}
.discard {
  position: absolute;
  top: var(--space-1);
  right: var(--space-1);
}
</style>
