<script setup lang="ts">
import { ScrollText, Zap } from '@lucide/vue'
import { computed, ref } from 'vue'
import { estimateCurrentMa } from '@shared/base/frame'
import BuildStatus from '../features/live/BuildStatus.vue'
import LogDialog from '../features/messages/LogDialog.vue'
import ProblemStatus from '../features/problems/ProblemStatus.vue'
import ProofStatus from '../features/proof/ProofStatus.vue'
import { useDesignStore } from '../state/design'
import { connected } from '../state/host'
import { useMomentStore } from '../state/moment'
import UiStatus from '../ui/UiStatus.vue'

const designs = useDesignStore()
const moments = useMomentStore()
const logOpen = ref(false)
const currentMa = computed(() => {
  const estimate = estimateCurrentMa(designs.emitters, moments.frame)
  return estimate < 1 ? estimate.toFixed(1) : Math.round(estimate)
})
</script>

<template>
  <footer class="row bar">
    <ProblemStatus />
    <BuildStatus />
    <UiStatus :icon="Zap" title="An estimate of the display's current at this time and light"
      >about {{ currentMa }} mA</UiStatus
    >
    <ProofStatus />
    <span class="spacer" />
    <UiStatus v-if="!connected" tone="error" role="alert"
      >Clockwright has stopped. Start it again; your work is kept.</UiStatus
    >
    <UiStatus button :icon="ScrollText" @click="logOpen = true">Log</UiStatus>
    <LogDialog v-if="logOpen" @close="logOpen = false" />
  </footer>
</template>

<style scoped>
.bar {
  gap: var(--space-1);
  height: 30px;
  padding: 0 var(--space-2);
  border-top: 1px solid var(--line);
  background: var(--ground);
}
</style>
