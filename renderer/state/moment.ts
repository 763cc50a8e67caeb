import { useIntervalFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { reuseIfEqual, type Frame, type Moment } from '@shared/base/frame'
import { instantOfMinute, localMinute } from '@shared/base/time/zones'
import { useDesignStore } from './design'

const LIVING_ROOM_LUX = 50

/** The time and the room light that the preview shows. */
export const useMomentStore = defineStore('moment', () => {
  const designs = useDesignStore()
  const utcMs = ref(Date.now())
  /** While true, the time is the computer's and moves on each second. Otherwise it stands still. */
  const following = ref(true)
  const roomLux = ref(LIVING_ROOM_LUX)

  function holdAt(instantMs: number): void {
    following.value = false
    utcMs.value = instantMs
  }

  function followNow(): void {
    following.value = true
    utcMs.value = Date.now()
  }

  const isUntouched = computed(() => following.value && roomLux.value === LIVING_ROOM_LUX)

  function reset(): void {
    followNow()
    roomLux.value = LIVING_ROOM_LUX
  }

  useIntervalFn(() => following.value && followNow(), 1000)

  /** Minutes since midnight in the design's zone. */
  const minute = computed({
    get: () => localMinute(designs.design.timezone, utcMs.value),
    set: (value) => holdAt(instantOfMinute(designs.design.timezone, value, Date.now())),
  })
  const moment = computed((): Moment => ({ utcMs: utcMs.value, roomLux: roomLux.value }))

  /** The design's own frame. It keeps its identity while the light stays the same. */
  const frame = computed((previous?: Frame) =>
    reuseIfEqual(previous, designs.display.frame(designs.design, moment.value)),
  )

  return { utcMs, following, roomLux, minute, moment, frame, isUntouched, holdAt, followNow, reset }
})
