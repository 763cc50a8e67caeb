import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Dimming } from '@shared/core/dimming/schema'
import { FULL_ADAPTATION_MINUTES } from '@shared/core/photometry/eye'
import type { FilterId } from '@shared/core/photometry/filters'
import type { Viewing } from '@shared/core/photometry/legibility'
import { useMomentStore } from '../../../state/moment'

/** A curve to show beside the design's own. */
export interface ComparisonCurve {
  name: string
  curve: Dimming['curve']
}

/** The dark room's controls. They are not a part of the design. */
export const useDarkRoomStore = defineStore('dark-room', () => {
  const moments = useMomentStore()
  const from = ref<'pillow' | 'room'>('pillow')
  const distanceM = ref(0.6)
  const minutesInDark = ref(FULL_ADAPTATION_MINUTES)
  const filter = ref<FilterId>()
  const comparison = shallowRef<ComparisonCurve>()
  const viewing = computed((): Viewing => ({
    roomLux: moments.roomLux,
    distanceM: distanceM.value,
    minutesInDark: minutesInDark.value,
  }))
  return { from, distanceM, minutesInDark, filter, comparison, viewing }
})
