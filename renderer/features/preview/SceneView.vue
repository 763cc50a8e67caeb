<script setup lang="ts" generic="State">
import { Focus } from '@lucide/vue'
import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import type { ViewerScene, SceneViewer } from './viewer/scene-viewer'

const STEP_RADIANS = 0.12
const STEP_ZOOM = 1.2
/** A press that moves further than this is a drag, not a click. */
const DRAG_THRESHOLD_PX = 4

const {
  load,
  state,
  viewKey = undefined,
} = defineProps<{
  /** Fetches the scene, and three.js with it. */
  load: () => Promise<ViewerScene<State>>
  state: State | undefined
  label: string
  /** When this changes, the camera goes back to the scene's own viewpoint. */
  viewKey?: unknown
}>()
const emit = defineEmits<{ pick: [index: number] }>()

const box = useTemplateRef('box')
const canvas = useTemplateRef('canvas')
const { width, height } = useElementSize(box)
const { pixelRatio } = useDevicePixelRatio()
const viewer = shallowRef<SceneViewer<State>>()
/** `lost`: the browser has taken the context away, and may give it back. */
const webgl = ref<'fine' | 'lost' | 'missing'>('fine')
const progress = ref({ drawn: 0, settled: false })
const pointing = ref(false)
let pressed = { x: 0, y: 0 }

onMounted(async () => {
  const context = canvas.value!.getContext('webgl2', {
    alpha: false,
    antialias: false,
    depth: false,
  })
  if (!context?.getExtension('EXT_color_buffer_float')) {
    webgl.value = 'missing'
    return
  }
  const [{ SceneViewer }, content] = await Promise.all([import('./viewer/scene-viewer'), load()])
  if (!canvas.value) return content.dispose()
  viewer.value = new SceneViewer(canvas.value, context, content, (drawn, settled) => {
    progress.value = { drawn, settled }
  })
})
onBeforeUnmount(() => viewer.value?.dispose())

watch([viewer, () => state, width, height, pixelRatio, webgl], () => {
  if (state && width.value * height.value > 0) viewer.value?.show(state, width.value, height.value)
})

const reset = (): void => viewer.value?.reset()
watch(() => viewKey, reset)

const KEYS: Record<string, () => void> = {
  ArrowLeft: () => viewer.value?.orbit(STEP_RADIANS, 0),
  ArrowRight: () => viewer.value?.orbit(-STEP_RADIANS, 0),
  ArrowUp: () => viewer.value?.orbit(0, STEP_RADIANS),
  ArrowDown: () => viewer.value?.orbit(0, -STEP_RADIANS),
  '+': () => viewer.value?.zoom(STEP_ZOOM),
  '=': () => viewer.value?.zoom(STEP_ZOOM),
  '-': () => viewer.value?.zoom(1 / STEP_ZOOM),
  Home: reset,
}

function onKey(event: KeyboardEvent): void {
  const act = KEYS[event.key]
  if (!act || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  act()
}

const pickUnder = (event: MouseEvent): number | undefined =>
  viewer.value?.pick(event.offsetX, event.offsetY)

function click(event: MouseEvent): void {
  if (Math.hypot(event.x - pressed.x, event.y - pressed.y) > DRAG_THRESHOLD_PX) return
  const index = pickUnder(event)
  if (index !== undefined) emit('pick', index)
}
</script>

<template>
  <div ref="box" class="stage">
    <canvas
      v-if="webgl !== 'missing'"
      v-show="webgl === 'fine'"
      ref="canvas"
      role="img"
      tabindex="0"
      :class="{ pointing, ready: progress.drawn > 0 }"
      :aria-label="`${label}. Arrow keys turn it, plus and minus zoom, and Home resets the view.`"
      :data-drawn="progress.drawn"
      :data-settled="progress.settled"
      @keydown="onKey"
      @pointerdown="pressed = { x: $event.x, y: $event.y }"
      @pointermove="pointing = $event.buttons === 0 && pickUnder($event) !== undefined"
      @click="click"
      @webglcontextlost="webgl = 'lost'"
      @webglcontextrestored="webgl = 'fine'"
    />
    <div v-if="webgl !== 'fine' || progress.drawn === 0" class="flat">
      <slot />
      <p v-if="webgl === 'fine'" class="hint">Preparing the 3D view…</p>
      <p v-else class="hint">3D needs WebGL 2, which is not available here.</p>
    </div>
    <div v-if="webgl === 'fine'" class="row tools">
      <slot name="tools" />
      <UiButton variant="quiet" :icon="Focus" label="Reset the view" @click="reset" />
    </div>
  </div>
</template>

<style scoped>
.stage,
canvas,
.flat {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
canvas {
  outline-offset: -2px;
  opacity: 0;
  /* OrbitControls sets the cursor inline. */
  cursor: grab !important;
}
.ready {
  opacity: 1;
}
.pointing {
  cursor: pointer !important;
}
canvas:active {
  cursor: grabbing !important;
}
.tools {
  gap: 0;
  border-radius: var(--radius-small);
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
  background: var(--scrim);
}
.flat {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: var(--space-3);
  padding: 64px var(--space-6) 52px;
  text-align: center;
}
</style>
