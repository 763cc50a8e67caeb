import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Dimming } from '@shared/dimming/schema'
import { ADAPTED_MINUTES } from '@shared/photometry/eye'
import type { FilterId } from '@shared/photometry/filters'
import type { Viewing } from '@shared/photometry/legibility'
import { useMomentStore } from '../../moment/store'

/** A curve to show beside the design's own. */
export interface Rival {
  name: string
  curve: Dimming['curve']
}

/** The dark room's controls. They are not a part of the design. */
export const useDarkRoomStore = defineStore('dark-room', () => {
  const moments = useMomentStore()
  const from = ref<'pillow' | 'room'>('pillow')
  const distanceM = ref(0.6)
  const minutesInDark = ref(ADAPTED_MINUTES)
  const filter = ref<FilterId>()
  const rival = shallowRef<Rival>()
  const viewing = computed((): Viewing => ({
    roomLux: moments.roomLux,
    distanceM: distanceM.value,
    minutesInDark: minutesInDark.value,
  }))
  return { from, distanceM, minutesInDark, filter, rival, viewing }
})
