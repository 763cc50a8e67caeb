<script setup lang="ts">
import { ArrowLeft, FolderOpen } from '@lucide/vue'
import { useIntervalFn } from '@vueuse/core'
import { onMounted, ref, shallowRef } from 'vue'
import logo from '@assets/icons/clockwright.svg'
import type { Design } from '@shared/design/schema'
import { loadStarter, STARTERS, withZone, type Starter } from '@shared/design/starters'
import { useDesignStore } from '../../state/design'
import { openStarter, pickAndOpen } from '../../state/design-actions'
import { useWorkbenchStore } from '../../state/workbench'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import ClockCard from './ClockCard.vue'
import OwnClocks from './OwnClocks.vue'

const GROUPS = new Set(STARTERS.map(({ group }) => group))

const designs = useDesignStore()
const workbench = useWorkbenchStore()
const starters = shallowRef<(Starter & { design: Design })[]>([])
const utcMs = ref(Date.now())

const startersIn = (group: string) => starters.value.filter((starter) => starter.group === group)

useIntervalFn(() => (utcMs.value = Date.now()), 1000)

onMounted(async () => {
  const withDesign = async (starter: Starter) => ({
    ...starter,
    design: withZone(await loadStarter(starter.id)),
  })
  starters.value = await Promise.all(STARTERS.map(withDesign))
})
</script>

<template>
  <main class="gallery">
    <header class="row">
      <img :src="logo" alt="" width="52" height="52" />
      <div class="spacer">
        <h1>Clockwright</h1>
        <p class="motto">
          Design a clock, see it glow, and flash it to your board. Pick one to begin.
        </p>
      </div>
      <UiButton v-if="designs.isOpen" :icon="ArrowLeft" @click="workbench.inGallery = false"
        >Back to {{ designs.title }}</UiButton
      >
      <UiButton :icon="FolderOpen" @click="pickAndOpen">Open a design…</UiButton>
    </header>
    <OwnClocks :utc-ms />
    <UiSection v-for="group in GROUPS" :key="group" :title="group">
      <ul class="cards">
        <li v-for="{ id, design, title, summary } in startersIn(group)" :key="id">
          <ClockCard :design :utc-ms :title :detail="summary" @click="openStarter(id)" />
        </li>
      </ul>
    </UiSection>
  </main>
</template>

<style scoped>
.gallery {
  display: grid;
  align-content: start;
  gap: var(--space-5);
  height: 100%;
  padding: var(--space-6) max(var(--space-6), 50% - 760px);
  overflow: auto;
}
header img {
  margin-right: var(--space-2);
}
h1 {
  font-size: var(--size-title);
  font-weight: 600;
  letter-spacing: -0.01em;
}
.motto {
  color: var(--text-faint);
}
.cards {
  display: grid;
  /* At most six in a row. */
  grid-template-columns: repeat(auto-fill, minmax(max(14em, 14.5%), 1fr));
  gap: var(--space-4);
}
</style>
