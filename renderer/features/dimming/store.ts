import { defineStore } from 'pinia'
import { computed, ref, watch, type WritableComputedRef } from 'vue'
import { BRIGHTNESS_AXES, type BrightnessView } from '@shared/core/dimming/axes'
import type { SensorReading } from '@shared/core/dimming/calibration'
import type { Dimming } from '@shared/core/dimming/schema'
import { outputStepsOf } from '@shared/core/dimming/steps'
import { useDesignStore } from '../../state/design'
import { useField } from '../../state/design-field'

/** The open design's dimming. Only the Dimming tab reads it, so the design has one. */
export const useDimmingStore = defineStore('dimming', () => {
  const designs = useDesignStore()
  const view = ref<BrightnessView>('perceived')
  const axis = computed(() => BRIGHTNESS_AXES[view.value])
  const dimming = computed(() => designs.design.dimming!)
  const lightAt = computed(() => designs.display.lightAtLevel!(designs.design))
  const stairs = computed(() => outputStepsOf(dimming.value, lightAt.value))
  /** For calibration. One may be taken at night and the other by day, so they outlive the page. */
  const readings = ref<[SensorReading, SensorReading]>()
  watch(
    () => designs.generation,
    () => (readings.value = undefined),
  )

  function edit(change: (draft: Dimming) => void, gesture?: symbol): void {
    designs.edit((draft) => change(draft.dimming!), gesture)
  }

  return { view, axis, dimming, lightAt, stairs, readings, edit }
})

export function useDimmingField<Part extends Partial<Record<Key, unknown>>, Key extends string>(
  part: (dimming: Dimming) => Part,
  key: Key,
): WritableComputedRef<Part[Key]> {
  return useField((design) => part(design.dimming!), key)
}
