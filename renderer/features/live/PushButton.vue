<script setup lang="ts">
import { CircleDot } from '@lucide/vue'
import { ref, watch } from 'vue'
import UiButton from '../../ui/UiButton.vue'

/** One of the clock's own buttons. It is down for as long as the mouse or the key is. */
const { title, disabled } = defineProps<{ title: string; disabled: boolean }>()
const emit = defineEmits<{ move: [isDown: boolean] }>()
const isDown = ref(false)

function move(down: boolean): void {
  if (down === isDown.value) return
  isDown.value = down
  emit('move', down)
}

function onPointerDown(event: PointerEvent): void {
  if (event.button !== 0 || disabled) return
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  move(true)
}

/** A screen reader clicks with neither a pointer nor a key. */
function onClick({ detail }: MouseEvent): void {
  if (detail > 0) return
  move(true)
  move(false)
}

watch(
  () => disabled,
  () => move(false),
)
</script>

<template>
  <UiButton
    class="push"
    :class="{ down: isDown }"
    :icon="CircleDot"
    :disabled
    :aria-label="title"
    :title="`${title}, as on the clock. It can be held.`"
    @pointerdown="onPointerDown"
    @lostpointercapture="move(false)"
    @keydown.space.enter.prevent="move(true)"
    @keyup.space.enter.prevent="move(false)"
    @blur="move(false)"
    @click="onClick"
    >{{ title.replace(/ button$/, '') }}</UiButton
  >
</template>

<style scoped>
.push {
  padding: 0 10px 0 var(--space-2);
  border-radius: var(--control-height);
  touch-action: none;
}
.push.down:enabled {
  border-color: var(--accent);
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
