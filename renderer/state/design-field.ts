import { computed, type WritableComputedRef } from 'vue'
import type { Design } from '@shared/design/schema'
import { useDesignStore } from './design'

/** One field of the open design, for `v-model`: `useField((design) => design.rtc, 'chip')`. */
export function useField<Part extends Partial<Record<Key, unknown>>, Key extends string>(
  part: (design: Design) => Part,
  key: Key,
): WritableComputedRef<Part[Key]> {
  const designs = useDesignStore()
  return computed({
    get: () => part(designs.design)[key],
    set: (value) => designs.edit((draft) => (part(draft)[key] = value)),
  })
}
