<script setup lang="ts">
import UiProgress from '../../ui/UiProgress.vue'
import { useCompilerStore } from './store'

const compilers = useCompilerStore()
</script>

<template>
  <div v-if="compilers.progress" class="stack">
    <p role="status">{{ compilers.progress.message }}</p>
    <UiProgress :label="compilers.progress.message" :fraction="compilers.progress.fraction" />
  </div>
</template>
