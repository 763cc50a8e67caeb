<script setup lang="ts">
import { computed } from 'vue'
import { describeFailure, describeTally } from '@shared/core/proof/result'
import { useDesignStore } from '../../state/design'
import { useMomentStore } from '../../state/moment'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiNote from '../../ui/UiNote.vue'
import UiProgress from '../../ui/UiProgress.vue'
import { useBuildStore } from '../live/build-store'
import FlatFace from '../preview/FlatFace.vue'
import ProofLine from './ProofLine.vue'
import { useProofStore } from './store'

const CAPTIONS = { design: 'The design', firmware: 'The firmware' } as const

const emit = defineEmits<{ close: [] }>()
const designs = useDesignStore()
const moments = useMomentStore()
const builds = useBuildStore()
const proof = useProofStore()

/** The design's face and the firmware's, brightened alike so that a mismatch at night can be seen. */
const faces = computed(() => {
  const frames = proof.failure?.faces
  if (!frames) return []
  const peak = Math.max(...frames.design, ...frames.firmware)
  return (['design', 'firmware'] as const).map((side) => ({
    caption: CAPTIONS[side],
    frame: frames[side].map((share) => share / Math.min(peak, 1)),
  }))
})

const lines = computed(() => {
  const { result, failure } = proof
  if (!result || !builds.firmware) return []
  const freeBytes = builds.firmware.ramLimitBytes - builds.firmware.ramBytes
  return [
    ...result.tallies.map((tally) => ({
      text: describeTally(tally),
      isGood: tally.proven === tally.total,
      cases: tally.cases,
    })),
    {
      text: `Deepest stack: ${result.deepestStackBytes} of the ${freeBytes} bytes that are free`,
      isGood: failure?.kind !== 'stack',
      cases: undefined,
    },
  ]
})

function goToFailure(): void {
  const { utcMs, roomLux } = proof.failure?.moment ?? {}
  if (utcMs !== undefined) moments.holdAt(utcMs)
  if (roomLux !== undefined) moments.roomLux = roomLux
  emit('close')
}
</script>

<template>
  <UiDialog title="The proof" :width-px="faces.length > 0 ? 620 : 520" @close="emit('close')">
    <UiNote v-if="proof.failure" tone="error" :message="describeFailure(proof.failure)" />
    <UiNote v-else-if="proof.error" tone="warning" :message="proof.error.message" />
    <p v-else class="hint">
      The very bytes that you would flash run on an emulated chip, which is used as you would use
      the clock. All that it shows and answers is compared with the design.
    </p>
    <UiProgress v-if="proof.isRunning" label="Proof" :fraction="proof.fraction" />
    <div v-if="faces.length > 0" class="pairs">
      <figure v-for="{ caption, frame } in faces" :key="caption" class="well" :aria-label="caption">
        <div class="face">
          <FlatFace :face="designs.face" :emitters="designs.emitters" :frame />
        </div>
        <figcaption>{{ caption }}</figcaption>
      </figure>
    </div>
    <ul v-if="lines.length > 0" class="stack figure">
      <ProofLine v-for="line in lines" :key="line.text" v-bind="line" />
    </ul>
    <template #actions>
      <UiButton v-if="proof.isRunning" @click="proof.cancel">Stop</UiButton>
      <UiButton v-else-if="!proof.result && builds.firmware" @click="proof.start()">Prove</UiButton>
      <UiButton v-if="proof.failure?.moment" @click="goToFailure">Show in the preview</UiButton>
      <UiButton variant="primary" @click="emit('close')">Done</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
figure {
  padding: var(--space-3);
}
.face {
  height: min(260px, 36vh);
}
figcaption {
  margin-top: var(--space-2);
  color: var(--text-soft);
  text-align: center;
}
</style>
