import { counted } from './text/prose'

/** The workbench's tabs. Each kind of display names those that apply to it. */
export type TabId =
  'face' | 'text' | 'font' | 'dimming' | 'scope' | 'matrix' | 'movement' | 'hardware' | 'make'

/** Something wrong with a design. An error stops a build; a warning does not. */
export interface Problem {
  severity: 'error' | 'warning'
  /** A stable name for the kind of problem, for scripts. */
  code: string
  message: string
  fix: string
  /** The tab in which the user can fix the problem. */
  tab: TabId
  /** The `data-field` of the control to focus there. */
  field?: string
  /** The cells to mark on the face. */
  cells?: number[]
  /** The id of the word to select. */
  word?: string
  /** The times of day at which the problem shows, as HH:MM. */
  times?: string[]
}

export const isError = (problem: Problem): boolean => problem.severity === 'error'

/** Such as "1 error, 3 warnings". */
export function summarize(problems: Problem[]): string {
  const errors = problems.filter(isError).length
  const warnings = problems.length - errors
  return [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')]
    .filter(Boolean)
    .join(', ')
}
