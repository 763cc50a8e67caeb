import { shallowRef, watch, type ShallowRef } from 'vue'
import { hasText } from '@shared/core/geometry/geometry'
import { loadTypeface } from '@shared/core/geometry/load-typeface'
import type { Face } from '@shared/core/geometry/model'
import type { Typeface } from '@shared/core/geometry/typeface'

/** A face with its typeface loaded, ready to be drawn. */
export interface LoadedFace {
  face: Face
  typeface: Typeface | undefined
}

const cache = new WeakMap<Face, Promise<LoadedFace>>()

async function loadFace(face: Face): Promise<LoadedFace> {
  if (!hasText(face)) return { face, typeface: undefined }
  // The design's check reports a damaged typeface, so the picture just falls back to the default.
  return { face, typeface: await loadTypeface(face.typeface).catch(() => loadTypeface()) }
}

/** Updates once the face's typeface has loaded. All callers get the same object for one face. */
export function useLoadedFace(face: () => Face): ShallowRef<LoadedFace | undefined> {
  const current = shallowRef<LoadedFace>()
  watch(
    face,
    async (wanted) => {
      if (!cache.has(wanted)) cache.set(wanted, loadFace(wanted))
      const ready = await cache.get(wanted)
      if (wanted === face()) current.value = ready
    },
    { immediate: true },
  )
  return current
}
