import { computed, type ComputedRef } from 'vue'

/** A computed that keeps its old object while the new one is deeply equal, so nothing is redrawn. */
export function useStableComputed<Data>(source: () => Data): ComputedRef<Data> {
  let previous: { data: Data; json: string } | undefined
  return computed(() => {
    const data = source()
    const json = JSON.stringify(data)
    if (previous?.json !== json) previous = { data, json }
    return previous.data
  })
}
