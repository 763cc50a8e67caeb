<script setup lang="ts">
import type { Failure } from '@shared/base/errors'
import { withoutCliOptions } from '../../state/cli-options'
import UiNote from '../../ui/UiNote.vue'
import FailureAction from './FailureAction.vue'

defineProps<{ failure: Failure }>()
</script>

<template>
  <UiNote tone="error" :message="failure.message" :fix="withoutCliOptions(failure.fix)">
    <template #action><FailureAction :code="failure.code" /></template>
    <slot />
  </UiNote>
</template>
