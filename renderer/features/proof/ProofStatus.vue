<script setup lang="ts">
import { ShieldCheck, ShieldEllipsis } from '@lucide/vue'
import { computed, ref } from 'vue'
import { describeTally } from '@shared/core/proof/result'
import UiProgress from '../../ui/UiProgress.vue'
import UiStatus from '../../ui/UiStatus.vue'
import { useBuildStore } from '../live/build-store'
import ProofDialog from './ProofDialog.vue'
import { useProofStore } from './store'

const proof = useProofStore()
const builds = useBuildStore()
const isOpen = ref(false)
const isWaiting = computed(() => proof.isRunning || builds.isBuilding)

const look = computed(() => {
  const { result, failure, error } = proof
  if (failure) return { tone: 'error', text: `The proof fails at ${failure.label}` } as const
  if (error) return { tone: 'warning', text: 'The proof could not run' } as const
  if (result) {
    return { tone: 'good', icon: ShieldCheck, text: describeTally(result.tallies[0]!) } as const
  }
  return { icon: ShieldEllipsis, text: isWaiting.value ? 'Proving' : 'Not proven' }
})
</script>

<template>
  <UiStatus
    v-if="builds.last?.firmware"
    button
    :tone="look.tone"
    :icon="look.icon"
    data-testid="proof"
    @click="isOpen = true"
  >
    {{ look.text }}
    <UiProgress v-if="isWaiting" label="Proof" :fraction="proof.fraction ?? 0" />
  </UiStatus>
  <ProofDialog v-if="isOpen" @close="isOpen = false" />
</template>
