<script setup lang="ts">
import { computed } from 'vue'
import { describeFit } from '@shared/clocks/word/phrases/fitting/fit'
import UiButton from '../../../ui/UiButton.vue'
import UiToneIcon from '../../../ui/UiToneIcon.vue'
import { useFaceStore } from '../store'

const face = useFaceStore()
const tone = computed(() =>
  face.clock.words.every(({ cells }) => cells.length > 0) ? 'good' : 'error',
)
const message = computed(() => describeFit(face.clock))
</script>

<template>
  <div class="row">
    <UiToneIcon :tone />
    <p class="spacer message" role="status" :title="message">{{ message }}</p>
    <UiButton v-if="tone === 'error'" variant="primary" @click="face.page = 'solve'">
      Make a face
    </UiButton>
  </div>
</template>

<style scoped>
.message {
  display: -webkit-box;
  overflow: hidden;
  color: var(--text-soft);
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
