import { computed, reactive, ref } from 'vue'
import { UserError } from '@shared/base/errors'
import type { Axis } from '@shared/core/dimming/axes'
import {
  addPoint,
  dragPoint,
  sortPoints,
  middleOfWidestGap,
  type PointEdit,
  type PlotPoint,
} from '@shared/core/dimming/points'
import { useMessageStore } from '../../state/messages'

interface PointSource {
  xAxis: Axis
  maxPoints: number
  read(): PlotPoint[]
  write(points: PlotPoint[], gesture?: symbol): void
  /** The line through the points, on which a new one lands. */
  lineAt(x: number): number
  describeX(x: number): string
  describeY(y: number): string
  /** Takes the preview to the point that is being worked on. */
  show(point: PlotPoint): void
}

/** The operations on a plot's points, shared by its handles and by the list beside it. */
export function usePointEditor(source: PointSource) {
  const messages = useMessageStore()
  const points = computed(() => sortPoints(source.read()))
  const selected = ref<number>()
  const isFull = computed(() => points.value.length >= source.maxPoints)

  function select(index: number): void {
    selected.value = index
    source.show(points.value[index]!)
  }

  function apply(edit: () => PointEdit, gesture?: symbol): void {
    try {
      const edited = edit()
      if (JSON.stringify(edited.points) !== JSON.stringify(points.value))
        source.write(edited.points, gesture)
      select(edited.index)
    } catch (error) {
      messages.fail(error)
    }
  }

  function add(point?: PlotPoint): void {
    const x = middleOfWidestGap(points.value, source.xAxis)
    apply(() => {
      if (!isFull.value)
        return addPoint(points.value, point ?? { x, y: source.lineAt(x) }, source.describeX)
      throw new UserError(`There is room for ${source.maxPoints} points.`, {
        fix: 'Remove one first.',
      })
    })
  }

  function remove(index: number): void {
    if (points.value.length === 1) return
    selected.value = undefined
    source.write(points.value.toSpliced(index, 1))
  }

  return reactive({
    ...{ points, selected, isFull, select, add, remove },
    drag: (index: number, to: PlotPoint, gesture?: symbol) =>
      apply(() => dragPoint(points.value, index, to), gesture),
    type: (index: number, to: PlotPoint) =>
      apply(() => addPoint(points.value.toSpliced(index, 1), to, source.describeX)),
    describe: ({ x, y }: PlotPoint) => `${source.describeX(x)}, ${source.describeY(y)}`,
  })
}

export type PointEditor = ReturnType<typeof usePointEditor>
