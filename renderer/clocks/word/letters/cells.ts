export const nameOfCell = (cell: number, width: number, letter: string): string =>
  `Row ${Math.floor(cell / width) + 1}, column ${(cell % width) + 1}: ${letter || 'free'}`

/** The cell of the LetterCell whose field this is. */
export function cellOf(target: EventTarget | null): number | undefined {
  const cell = target instanceof HTMLElement ? target.dataset.cell : undefined
  return cell ? Number(cell) : undefined
}

export function focusCell(grid: HTMLElement | null, cell: number): void {
  grid?.querySelector<HTMLElement>(`[data-cell="${cell}"]`)?.focus({ preventScroll: true })
}
