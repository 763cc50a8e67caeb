<script setup lang="ts" generic="State">
import { Focus } from '@lucide/vue'
import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import type { Setting, Stage } from './stage/stage'

const STEP_RADIANS = 0.12
const STEP_ZOOM = 1.2
/** A press that travels further is a drag. */
const CLICK_PX = 4

const {
  load,
  state,
  shot = undefined,
} = defineProps<{
  /** Fetches the scene, and three.js with it. */
  load: () => Promise<Setting<State>>
  state: State | undefined
  label: string
  /** When this changes, the camera goes back to the scene's own viewpoint. */
  shot?: unknown
}>()
const emit = defineEmits<{ pick: [index: number] }>()

const box = useTemplateRef('box')
const canvas = useTemplateRef('canvas')
const { width, height } = useElementSize(box)
const { pixelRatio } = useDevicePixelRatio()
const stage = shallowRef<Stage<State>>()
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
  const [{ Stage }, setting] = await Promise.all([import('./stage/stage'), load()])
  if (!canvas.value) return setting.dispose()
  stage.value = new Stage(canvas.value, context, setting, (drawn, settled) => {
    progress.value = { drawn, settled }
  })
})
onBeforeUnmount(() => stage.value?.dispose())

watch([stage, () => state, width, height, pixelRatio, webgl], () => {
  if (state && width.value * height.value > 0) stage.value?.show(state, width.value, height.value)
})

const reset = (): void => stage.value?.reset()
watch(() => shot, reset)

const KEYS: Record<string, () => void> = {
  ArrowLeft: () => stage.value?.orbit(STEP_RADIANS, 0),
  ArrowRight: () => stage.value?.orbit(-STEP_RADIANS, 0),
  ArrowUp: () => stage.value?.orbit(0, STEP_RADIANS),
  ArrowDown: () => stage.value?.orbit(0, -STEP_RADIANS),
  '+': () => stage.value?.zoom(STEP_ZOOM),
  '=': () => stage.value?.zoom(STEP_ZOOM),
  '-': () => stage.value?.zoom(1 / STEP_ZOOM),
  Home: reset,
}

function press(event: KeyboardEvent): void {
  const act = KEYS[event.key]
  if (!act || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  act()
}

const under = (event: MouseEvent): number | undefined =>
  stage.value?.pick(event.offsetX, event.offsetY)

function click(event: MouseEvent): void {
  if (Math.hypot(event.x - pressed.x, event.y - pressed.y) > CLICK_PX) return
  const index = under(event)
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
      @keydown="press"
      @pointerdown="pressed = { x: $event.x, y: $event.y }"
      @pointermove="pointing = $event.buttons === 0 && under($event) !== undefined"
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
