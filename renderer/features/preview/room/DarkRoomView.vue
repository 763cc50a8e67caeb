<script setup lang="ts">
import { computed } from 'vue'
import { reuseIfEqual, type Emitters, type Frame } from '@shared/base/frame'
import type { Face } from '@shared/core/geometry/model'
import { estimateLight, formatEstimate } from '@shared/core/photometry/estimates'
import { emittersBehind, faceBehind, FILTERS } from '@shared/core/photometry/filters'
import { verdictOn } from '@shared/core/photometry/verdict'
import { frameWithCurve, headroomOf } from '@shared/tasks/brightness-range'
import { useDesignStore } from '../../../state/design'
import { useMomentStore } from '../../../state/moment'
import UiNote from '../../../ui/UiNote.vue'
import UiSegmented from '../../../ui/UiSegmented.vue'
import FlatFace from '../FlatFace.vue'
import SceneView from '../SceneView.vue'
import { useLoadedFace } from '../loaded-face'
import NightControls from './NightControls.vue'
import RoomControls from './RoomControls.vue'
import RoomFigures from './RoomFigures.vue'
import { useNight } from './night'
import { useDarkRoomStore } from './store'

const VIEWS = [
  { value: 'pillow', label: 'Pillow' },
  { value: 'room', label: 'Room' },
] as const

const props = defineProps<{ face: Face; emitters: Emitters; frame: Frame }>()
defineEmits<{ pick: [index: number] }>()

const designs = useDesignStore()
const moments = useMomentStore()
const room = useDarkRoomStore()
const { playing, toggle, goTo, isAt } = useNight()

const emitsLight = computed(() => props.face.windows.length > 0)
const filter = computed(() => (emitsLight.value && room.filter ? FILTERS[room.filter] : undefined))
const filteredFace = computed(() => faceBehind(filter.value, props.face))
const filteredEmitters = computed(() => emittersBehind(filter.value, props.emitters))
const loadedFace = useLoadedFace(() => filteredFace.value)

const comparisonFrame = computed<Frame | undefined>((previous) =>
  emitsLight.value && room.comparison
    ? reuseIfEqual(previous, frameWithCurve(designs.design, room.comparison.curve, moments.moment))
    : undefined,
)
/**
 * Playing a night or comparing curves uses the design's frames: the firmware is too slow for the
 * one, and has only its own curve for the other.
 */
const frames = computed(() =>
  comparisonFrame.value
    ? [moments.frame, comparisonFrame.value]
    : [playing.value ? moments.frame : props.frame],
)
const figures = computed(() =>
  frames.value.map((frame) =>
    estimateLight(filteredFace.value, filteredEmitters.value, frame, room.viewing),
  ),
)
const leeway = computed(() => headroomOf(designs.design, moments.moment))
const verdict = computed(() =>
  verdictOn(figures.value[0]!, {
    ...room.viewing,
    ...leeway.value,
    hasEmitters: emitsLight.value,
    isFiltered: Boolean(filter.value),
  }),
)
const state = computed(() =>
  loadedFace.value?.face === filteredFace.value
    ? {
        ...room.viewing,
        loadedFace: loadedFace.value,
        emitters: filteredEmitters.value,
        frames: frames.value,
        from: room.from,
      }
    : undefined,
)

const loadRoom = async () => new (await import('./dark-room')).DarkRoom()
</script>

<template>
  <div class="dark-room">
    <div class="picture">
      <SceneView
        :load="loadRoom"
        :state
        :view-key="`${room.from} ${room.distanceM}`"
        label="The clock in a bedroom"
        @pick="$emit('pick', $event)"
      >
        <FlatFace
          :face="filteredFace"
          :emitters="filteredEmitters"
          :frame="frames[0]!"
          @pick="$emit('pick', $event)"
        />
      </SceneView>
      <div v-if="comparisonFrame" class="panes">
        <div v-for="(name, pane) in ['This design', room.comparison!.name]" :key="pane">
          <p class="figure" data-testid="pane">
            {{ name }} · {{ formatEstimate(figures[pane]!.lux) }} lx
          </p>
        </div>
      </div>
      <div class="row bar">
        <NightControls :playing :is-at @go="goTo" @toggle="toggle" />
        <UiSegmented v-model="room.from" :choices="VIEWS" label="Seen from" />
      </div>
    </div>
    <div class="stack panel">
      <RoomControls :emits-light />
      <RoomFigures :figures="figures[0]!" />
      <UiNote
        class="verdict"
        data-testid="verdict"
        :tone="verdict.tone"
        :message="verdict.sentence"
      />
    </div>
  </div>
</template>

<style scoped>
.dark-room {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}
.picture {
  position: relative;
}
.panes {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template-columns: 1fr 1fr;
  pointer-events: none;
}
.panes > div {
  display: grid;
  place-content: start center;
  padding-top: calc(var(--control-height) + 2 * var(--space-3));
}
.panes > div + div {
  border-left: 1px solid var(--line-strong);
}
.panes p {
  padding: 2px var(--space-2);
  border-radius: var(--radius-small);
  background: var(--scrim);
  font-size: var(--size-small);
}
.bar {
  position: absolute;
  inset: auto var(--space-3) var(--space-2);
  flex-wrap: wrap-reverse;
  justify-content: space-between;
  pointer-events: none;
}
.bar > * {
  pointer-events: auto;
}
.panel {
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3) var(--space-3);
  border-top: 1px solid var(--line);
  background: var(--ground);
}
/* Room for two lines, so that the picture keeps its size as the sentence changes. */
.panel .verdict {
  min-height: calc(2lh + 2 * var(--space-1));
  padding-block: var(--space-1);
  align-items: center;
}
@container preview (width < 520px) {
  .panel {
    grid-auto-rows: max-content;
    max-height: 34vh;
    overflow-y: auto;
  }
  .verdict {
    order: -1;
  }
}
</style>
