<script setup lang="ts">
import UiButton from '../../ui/UiButton.vue'
import UiProgress from '../../ui/UiProgress.vue'
import FailureNote from '../messages/FailureNote.vue'
import type { BoardWork } from './work'

const { work } = defineProps<{ work: BoardWork }>()
const { isBusy, progress, failure, cancel } = work
</script>

<template>
  <div v-if="isBusy" class="row">
    <span class="hint">{{ progress?.message }}</span>
    <UiProgress
      class="spacer"
      :label="progress?.message ?? 'Working'"
      :fraction="progress?.fraction"
    />
    <UiButton variant="quiet" @click="cancel">Cancel</UiButton>
  </div>
  <FailureNote v-else-if="failure && failure.code !== 'cancelled'" role="alert" :failure />
</template>
