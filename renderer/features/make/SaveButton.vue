<script setup lang="ts">
import { Download, Hourglass } from '@lucide/vue'
import type { FormatOptions } from '@shared/tasks/exchange/format'
import UiButton from '../../ui/UiButton.vue'
import { useMakeStore } from './store'

defineProps<{ kind: string; options?: FormatOptions; primary?: boolean }>()
const make = useMakeStore()
</script>

<template>
  <UiButton
    :variant="primary ? 'primary' : 'normal'"
    :icon="make.making === kind ? Hourglass : Download"
    :aria-busy="make.making === kind"
    @click="make.save(kind, { ...options })"
  >
    <slot>Save {{ kind.split('-')[1]!.toUpperCase() }}</slot>
  </UiButton>
</template>
