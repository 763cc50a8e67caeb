import { toBase64 } from '../../../base/base64'
import { range } from '../../../base/lists'
import type { TypefaceChoice } from '../../../core/geometry/typefaces'
import type { WordClock } from '../schema'

/** The design is sent to the host after every edit, so a larger font file is cut to a subset. */
const MAX_WHOLE_BYTES = 512 * 1024

/** Latin, Greek, Cyrillic and kana: what a face is likely to gain later. */
const COMMON_RANGES: [first: number, last: number][] = [
  [0x20, 0x17f],
  [0x386, 0x3a9],
  [0x400, 0x42f],
  [0x3041, 0x30fc],
]

export interface EmbeddedTypeface {
  choice: TypefaceChoice
  /** What the builder should know about it. */
  note?: string
}

/**
 * Prepares a font file for the design. One that is damaged in any letter of the face is refused.
 */
export async function embedTypeface(
  name: string,
  bytes: Uint8Array,
  clock: WordClock,
): Promise<EmbeddedTypeface> {
  const { Typeface } = await import('../../../core/geometry/typeface')
  const typeface = new Typeface(name, bytes)
  const used = [...clock.rows.flat(), ...clock.words.map(({ text }) => text)]
  for (const text of new Set(used)) typeface.outline({ text, heightMm: 1 })
  if (bytes.length <= MAX_WHOLE_BYTES) return { choice: { name, base64: toBase64(bytes) } }
  const common = COMMON_RANGES.map(([first, last]) => String.fromCodePoint(...range(first, last)))
  const subset = typeface.subset([...used, ...common].join('').normalize('NFC'))
  return {
    choice: { name, base64: toBase64(subset) },
    note: `${name} is large, so the design keeps only the face's letters and the common alphabets. Load it again if you add others.`,
  }
}
