<script setup lang="ts">
import type { Face } from '@shared/face/model'
import type { Emitters, Frame } from '@shared/frame'
import FlatFace from './FlatFace.vue'

defineProps<{ face: Face; emitters: Emitters; frame: Frame; roomLux: number }>()
defineEmits<{ pick: [index: number] }>()
</script>

<template>
  <div class="clock-preview">
    <FlatFace :face :emitters :frame @pick="$emit('pick', $event)" />
  </div>
</template>

<style scoped>
.clock-preview {
  position: absolute;
  inset: 0;
  padding: var(--space-6);
}
</style>
