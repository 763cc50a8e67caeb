export interface GridSize {
  width: number
  height: number
}

export function sizeOf(rows: readonly (readonly string[])[]): GridSize {
  return { width: rows[0]?.length ?? 0, height: rows.length }
}

export const formatSize = ({ width, height }: GridSize): string => `${width}×${height}`
