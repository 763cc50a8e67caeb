<script setup lang="ts">
import { Download } from '@lucide/vue'
import { ref, watch } from 'vue'
import UiProgress from '../../ui/UiProgress.vue'
import UiStatus from '../../ui/UiStatus.vue'
import CompilerDialog from './CompilerDialog.vue'
import { useCompilerStore } from './store'

/** The status bar's item for a computer without a compiler. */
const emit = defineEmits<{ ready: [] }>()
const compilers = useCompilerStore()
const isOpen = ref(false)

watch(
  () => compilers.foundCount,
  () => {
    isOpen.value = false
    emit('ready')
  },
)
</script>

<template>
  <UiStatus v-if="compilers.progress" button :icon="Download" @click="isOpen = true">
    {{ compilers.progress.message }}
    <UiProgress label="Compiler" :fraction="compilers.progress.fraction" />
  </UiStatus>
  <UiStatus v-else button :tone="compilers.failure ? 'error' : 'warning'" @click="isOpen = true">
    {{ compilers.failure ? 'The compiler is not installed' : 'Install the compiler…' }}
  </UiStatus>
  <CompilerDialog v-if="isOpen" @close="isOpen = false" />
</template>
