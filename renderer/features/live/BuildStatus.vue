<script setup lang="ts">
import { Cpu } from '@lucide/vue'
import { computed, ref } from 'vue'
import UiStatus from '../../ui/UiStatus.vue'
import CompilerSetup from '../compiler/CompilerSetup.vue'
import BuildDialog from './BuildDialog.vue'
import { useBuildStore } from './build-store'

const FAILURES: Record<string, string> = {
  'does-not-fit': 'The firmware does not fit',
  'design-errors': 'No firmware until the errors are mended',
}

const builds = useBuildStore()
const isOpen = ref(false)
const failure = computed(() => builds.last?.failure)

const kilobytes = (bytes: number): number => Number((bytes / 1024).toFixed(1))

/** The last size stays through a rebuild, so that the status bar holds still. */
const summary = computed(() => {
  const firmware = builds.last?.firmware
  if (firmware) {
    return `flash ${kilobytes(firmware.flashBytes)} of ${kilobytes(firmware.flashLimitBytes)} KB`
  }
  if (!failure.value) return 'Building…'
  return FAILURES[failure.value.code ?? ''] ?? 'The build failed'
})
</script>

<template>
  <CompilerSetup v-if="failure?.code === 'no-compiler'" @ready="builds.rebuild" />
  <UiStatus
    v-else
    button
    :tone="failure && 'error'"
    :icon="failure ? undefined : Cpu"
    :aria-busy="builds.isBuilding"
    data-testid="build"
    @click="isOpen = true"
    >{{ summary }}</UiStatus
  >
  <BuildDialog v-if="isOpen" @close="isOpen = false" />
</template>
