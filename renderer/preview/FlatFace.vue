<script setup lang="ts">
import type { Face } from '@shared/face/model'
import type { Emitters, Frame } from '@shared/frame'

defineProps<{ face: Face; emitters: Emitters; frame: Frame }>()
</script>

<template>
  <div />
</template>
