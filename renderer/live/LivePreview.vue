<script setup lang="ts">
import { useDesignStore } from '../design/store'
import { useMomentStore } from '../moment/store'
import ClockPreview from '../preview/ClockPreview.vue'

defineEmits<{ pick: [index: number] }>()
const designs = useDesignStore()
const moments = useMomentStore()
</script>

<template>
  <ClockPreview
    :face="designs.face"
    :emitters="designs.emitters"
    :frame="moments.frame"
    :room-lux="moments.roomLux"
    @pick="$emit('pick', $event)"
  />
</template>
