import { defineStore } from 'pinia'
import { computed, ref, watch, type WritableComputedRef } from 'vue'
import { BRIGHTNESS_AXES, type BrightnessView } from '@shared/core/dimming/axes'
import type { SensorReading } from '@shared/core/dimming/calibration'
import type { Dimming } from '@shared/core/dimming/schema'
import { outputStepsOf } from '@shared/core/dimming/steps'
import { useDesignStore } from '../../state/design'
import { useField } from '../../state/design-field'

/** The open design's dimming. Only the Dimming tab uses this store, so `design.dimming` exists. */
export const useDimmingStore = defineStore('dimming', () => {
  const designs = useDesignStore()
  const view = ref<BrightnessView>('perceived')
  const axis = computed(() => BRIGHTNESS_AXES[view.value])
  const dimming = computed(() => designs.design.dimming!)
  const lightAt = computed(() => designs.display.lightAtLevel!(designs.design))
  const outputSteps = computed(() => outputStepsOf(dimming.value, lightAt.value))
  /** The calibration's two readings. They may be taken hours apart, so they outlive the page. */
  const readings = ref<[SensorReading, SensorReading]>()
  watch(
    () => designs.generation,
    () => (readings.value = undefined),
  )

  function edit(change: (draft: Dimming) => void, gesture?: symbol): void {
    designs.edit((draft) => change(draft.dimming!), gesture)
  }

  return { view, axis, dimming, lightAt, outputSteps, readings, edit }
})

export function useDimmingField<Part extends Partial<Record<Key, unknown>>, Key extends string>(
  part: (dimming: Dimming) => Part,
  key: Key,
): WritableComputedRef<Part[Key]> {
  return useField((design) => part(design.dimming!), key)
}
