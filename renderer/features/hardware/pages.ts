import { computed } from 'vue'
import type { Problem } from '@shared/base/problems'
import { useDesignStore } from '../../state/design'

/** The page of the Hardware tab that holds a field. */
export const pageOf = ({ field = '' }: Pick<Problem, 'field'>): 'time' | 'board' =>
  field === 'timezone' || field.startsWith('rtc.') ? 'time' : 'board'

export function useProblemsOn(page: ReturnType<typeof pageOf>) {
  const designs = useDesignStore()
  return computed(() =>
    designs.problems.filter((problem) => problem.tab === 'hardware' && pageOf(problem) === page),
  )
}
