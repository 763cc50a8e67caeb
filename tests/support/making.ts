import { Font, Glyph, Path } from 'opentype.js/dist/opentype.mjs'
import { isWordClock, type WordClock, type WordClockDesign } from '@shared/clocks/word/schema'
import type { Design } from '@shared/design/schema'
import { loadStarter } from '@shared/design/starters'
import type { FormatOptions } from '@shared/tasks/exchange/format'
import { WORKER_EXPORTERS } from '@shared/tasks/exchange/make'

export const AWKWARD_NAME = 'Tom & "Jo\'s" <b>]]> (x\nall: $(y) \\'

/** A word clock's starter, after `change` has written to it. */
export async function wordClockWith(starter: string, change?: (clock: WordClock) => unknown) {
  const design = structuredClone(await loadStarter(starter))
  if (!isWordClock(design)) throw new Error(`${starter} is no word clock.`)
  change?.(design.display)
  return design satisfies WordClockDesign
}

/** A file's `text` or `bytes`, or a folder's `files`, with what the builder is told. */
export async function made(kind: string, design: Design, options: FormatOptions = {}) {
  const warnings: string[] = []
  const { make } = WORKER_EXPORTERS.find((product) => product.kind === kind)!
  const content = await make(design, options, (text) => warnings.push(text))
  const { files } = content as { files: Record<string, Uint8Array> }
  return { text: content as string, bytes: content as Uint8Array, files, warnings }
}

export type Bar = [left: number, bottom: number, right: number, top: number]

/** An OTF file whose letters are made of bars, on a square of 720 that is a capital's height. */
export function otfOfBars(letters: Record<string, Bar[]>): Uint8Array {
  const glyphs = Object.entries({ '\0': [], ...letters }).map(([letter, bars], index) => {
    const path = new Path()
    for (const [left, bottom, right, top] of bars) {
      path.moveTo(left, bottom)
      path.lineTo(right, bottom)
      path.lineTo(right, top)
      path.lineTo(left, top)
      path.close()
    }
    const name = index === 0 ? '.notdef' : `g${index}`
    return new Glyph({ name, unicode: letter.codePointAt(0), advanceWidth: 800, path })
  })
  const metrics = { unitsPerEm: 1000, ascender: 800, descender: -200 }
  const font = new Font({ familyName: 'Bars', styleName: 'Regular', ...metrics, glyphs })
  return new Uint8Array(font.toArrayBuffer())
}

/** Four bars that overlap at the corners. */
export const ring = (from: number, to: number, width = 80): Bar[] => [
  [from, from, to, from + width],
  [from, to - width, to, to],
  [from, from, from + width, to],
  [to - width, from, to, to],
]
