<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import type { Finding } from '@shared/core/flashing/advice'
import { withoutCliOptions } from '../../state/cli-options'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'
import UiNote from '../../ui/UiNote.vue'
import UiProgress from '../../ui/UiProgress.vue'
import { usePortStore } from './ports'

const ports = usePortStore()
const { fail } = useMessageStore()
const findings = shallowRef<Finding[]>()

watch(
  () => ports.ports,
  () => host.call('ports.examine', {}).then((found) => (findings.value = found), fail),
  { immediate: true },
)
</script>

<template>
  <UiProgress v-if="!findings" label="Looking at this computer" />
  <UiNote
    v-for="{ tone, message, fix } in findings"
    :key="message"
    :tone
    :message
    :fix="withoutCliOptions(fix)"
  />
  <p class="hint">A board shows up here, and in the port list, as soon as it is plugged in.</p>
</template>
