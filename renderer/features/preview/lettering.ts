import { shallowRef, watch, type ShallowRef } from 'vue'
import { hasText } from '@shared/core/geometry/geometry'
import { loadTypeface } from '@shared/core/geometry/load-typeface'
import type { Face } from '@shared/core/geometry/model'
import type { Typeface } from '@shared/core/geometry/typeface'

/** A face with all that is needed to draw it. */
export interface LetteredFace {
  face: Face
  typeface: Typeface | undefined
}

const lettered = new WeakMap<Face, Promise<LetteredFace>>()

async function letter(face: Face): Promise<LetteredFace> {
  if (!hasText(face)) return { face, typeface: undefined }
  // A damaged typeface is the design's problem to report. The picture makes do with the default.
  return { face, typeface: await loadTypeface(face.typeface).catch(() => loadTypeface()) }
}

/** Follows a face as soon as its typeface is loaded. Pictures of one face get the same object. */
export function useLetteredFace(face: () => Face): ShallowRef<LetteredFace | undefined> {
  const current = shallowRef<LetteredFace>()
  watch(
    face,
    async (wanted) => {
      if (!lettered.has(wanted)) lettered.set(wanted, letter(wanted))
      const ready = await lettered.get(wanted)
      if (wanted === face()) current.value = ready
    },
    { immediate: true },
  )
  return current
}
