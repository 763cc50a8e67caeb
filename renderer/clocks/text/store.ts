import { defineStore } from 'pinia'
import { computed, type WritableComputedRef } from 'vue'
import { wallClock } from '@shared/base/time/zones'
import { withVariant } from '@shared/clocks/text/edits'
import type { TextClock, TextDesign } from '@shared/clocks/text/schema'
import type { Design } from '@shared/design/schema'
import { panelOf, textDisplayOf } from '@shared/design/text-display'
import { useDesignStore } from '../../state/design'
import { useField } from '../../state/design-field'
import { useMomentStore } from '../../state/moment'

/** The open text clock. Only a text clock has the Text tab. */
export const useTextStore = defineStore('text', () => {
  const designs = useDesignStore()
  const moments = useMomentStore()
  const design = computed(() => designs.design as TextDesign)
  const clock = computed(() => design.value.display)
  const display = computed(() => textDisplayOf(design.value))
  const panel = computed(() => panelOf(design.value))
  const wall = computed(() => wallClock(design.value.timezone, moments.utcMs))
  const variant = computed({
    get: () => clock.value.variant,
    set: (id) => designs.replace(withVariant(display.value, design.value, id) as Design),
  })

  function edit(change: (draft: TextClock) => void, gesture?: symbol): void {
    designs.edit((draft) => change(draft.display as TextClock), gesture)
  }

  /** Moves the preview to that second of the last minute in which a turn was due. */
  function showTurn(second: number, everyMinutes: number): void {
    const minuteMs = moments.utcMs - (moments.utcMs % 60_000)
    const startMs = minuteMs - 60_000 * (moments.minute % everyMinutes) + 1000 * second
    // The running firmware starts again only if the moment changes.
    moments.holdAt(startMs === moments.utcMs ? startMs + 1 : startMs)
  }

  return { design, clock, display, panel, wall, variant, edit, showTurn }
})

/** One field of the open text clock, for `v-model`. */
export function useTextField<Part extends Partial<Record<Key, unknown>>, Key extends string>(
  part: (clock: Required<TextClock>) => Part,
  key: Key,
): WritableComputedRef<Part[Key]> {
  return useField((design) => part(design.display as Required<TextClock>), key)
}
