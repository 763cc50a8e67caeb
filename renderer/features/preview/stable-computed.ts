import { computed, type ComputedRef } from 'vue'

/** Follows plain data, but keeps the old object while the new one is equal, so nothing is redrawn. */
export function useSteady<Data>(source: () => Data): ComputedRef<Data> {
  let previous: { data: Data; json: string } | undefined
  return computed(() => {
    const data = source()
    const json = JSON.stringify(data)
    if (previous?.json !== json) previous = { data, json }
    return previous.data
  })
}
