<script setup lang="ts">
import { useDevicePixelRatio, useElementSize, useElementVisibility } from '@vueuse/core'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { Emitters, Frame } from '@shared/base/frame'
import type { Face } from '@shared/core/geometry/model'
import { pickAt, pickBounds } from '@shared/core/geometry/pick'
import { FlatPainter } from './flat/painter'
import { useLoadedFace } from './loaded-face'

const { face, emitters, frame } = defineProps<{ face: Face; emitters: Emitters; frame: Frame }>()
const emit = defineEmits<{ pick: [index: number] }>()

const box = useTemplateRef('box')
const canvas = useTemplateRef('canvas')
const { width, height } = useElementSize(box)
const { pixelRatio } = useDevicePixelRatio()
const visible = useElementVisibility(box, { rootMargin: '200px' })
const loadedFace = useLoadedFace(() => face)
const pxPerMm = computed(() => Math.min(width.value / face.widthMm, height.value / face.heightMm))
let drawn = 0

watchPostEffect(() => {
  if (!canvas.value || !loadedFace.value || !visible.value || pxPerMm.value === 0) return
  canvas.value.width = Math.ceil(face.widthMm * pxPerMm.value * pixelRatio.value)
  canvas.value.height = Math.ceil(face.heightMm * pxPerMm.value * pixelRatio.value)
  FlatPainter.of(loadedFace.value).paint(canvas.value, emitters, frame)
  canvas.value.dataset.drawn = String(++drawn)
})

function pick({ offsetX, offsetY }: MouseEvent): void {
  const index = pickAt(pickBounds(face), [
    (offsetX - width.value / 2) / pxPerMm.value,
    (height.value / 2 - offsetY) / pxPerMm.value,
  ])
  if (index !== undefined) emit('pick', index)
}
</script>

<template>
  <span ref="box" class="flat-face" :style="{ aspectRatio: face.widthMm / face.heightMm }">
    <canvas ref="canvas" width="1" height="1" data-drawn="0" @click="pick" />
  </span>
</template>

<style scoped>
/* The canvas fits a box of any shape. Where only the width is given, the face decides the height. */
.flat-face {
  position: relative;
  display: block;
  width: 100%;
  height: 100%;
}
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  object-fit: contain;
}
</style>
