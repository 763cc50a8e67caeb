import { SEGMENT_NAMES, type SegmentCount } from '../../../core/fonts/schema'
import type { FaceWindow, Position } from '../../../core/geometry/model'
import { segmentPolygons, type CharacterSize } from '../../../core/geometry/segments'

/** A window for each segment of each character, and for its point if it has one. */
export function segmentWindows(
  count: SegmentCount,
  size: CharacterSize,
  places: Position[],
  hasPoint = true,
): FaceWindow[] {
  const names = SEGMENT_NAMES[count]
  const polygons = segmentPolygons(count, size)
  return places.flatMap((place, pick) =>
    names.slice(0, hasPoint ? undefined : -1).map((name, at) => ({
      shape: { kind: 'polygon', points: polygons[name]! },
      emitters: [pick * names.length + at],
      pick,
      ...place,
    })),
  )
}
