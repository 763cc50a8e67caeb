export interface GridSize {
  width: number
  height: number
}

export function sizeOf(rows: readonly (readonly string[])[]): GridSize {
  return { width: rows[0]?.length ?? 0, height: rows.length }
}

/** Letters as a face holds them: composed, and in capitals, except that ß stays one letter. */
export function toFaceLetters(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[^ß]+/g, (part) => part.toUpperCase())
    .normalize('NFC')
}
