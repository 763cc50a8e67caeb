<script setup lang="ts">
import type { Failure } from '@shared/errors'
import UiNote from '../ui/UiNote.vue'
import FailureAction from './FailureAction.vue'
import { withoutOptions } from './options'

defineProps<{ failure: Failure }>()
</script>

<template>
  <UiNote tone="error" :message="failure.message" :fix="withoutOptions(failure.fix)">
    <template #action><FailureAction :code="failure.code" /></template>
    <slot />
  </UiNote>
</template>
