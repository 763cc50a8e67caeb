/** Reads Intel HEX. It is not in shared/, because intel-hex needs Node's Buffer. */
import { UserError } from '@shared/base/errors'
import {
  emptyImage,
  flatten,
  hexAddress,
  MEMORIES,
  MEMORY_NAMES,
  type Image,
  type Segment,
} from '@shared/base/hex/image'
import { badLine, readRecord, RECORD } from './record'

/** The largest AVR, written a byte a line, stays under this. */
export const MAX_HEX_BYTES = 8 * 1024 * 1024

const MAX_TITLE_CHARACTERS = 1000
const BANK_BYTES = 0x1_0000

interface Piece extends Segment {
  line: number
}

type Pieces = Record<keyof Image, Piece[]>

export function refuseHugeHex(sizeBytes: number): void {
  if (sizeBytes <= MAX_HEX_BYTES) return
  const megabytes = Math.round(sizeBytes / 1024 / 1024)
  throw new UserError(`At ${megabytes} MB, this file is too big to be an AVR's program.`, {
    fix: 'Choose the .hex file that was built for this chip.',
    code: 'bad-hex',
  })
}

/** Prose above the first record. A record that has lost its colon is none, and is refused. */
function titleLength(text: string): number {
  const start = text.slice(0, MAX_TITLE_CHARACTERS).search(/^[ \t]*:/m)
  return start < 0 || /[\da-f]{10}/i.test(text.slice(0, start)) ? 0 : start
}

function* linesOf(text: string): Generator<[text: string, line: number]> {
  const start = titleLength(text)
  let line = text.slice(0, start).split('\n').length - 1
  for (const [, content] of text.slice(start).matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g)) {
    line++
    const trimmed = content!.trim()
    if (trimmed !== '' && trimmed !== '\x1a') yield [trimmed, line]
  }
}

function place(pieces: Pieces, address: number, bytes: Uint8Array, line: number): void {
  if (bytes.length === 0) return
  const name = MEMORY_NAMES.findLast((memory) => MEMORIES[memory].base <= address)!
  const { base, maxBytes } = MEMORIES[name]
  if (address + bytes.length > base + maxBytes) {
    const what = `has data at ${hexAddress(address)}, where no AVR has memory`
    throw badLine(line, what, 'It was built for another kind of processor.')
  }
  pieces[name].push({ address: address - base, bytes, line })
}

function joinPieces(pieces: Piece[], base: number): Segment[] {
  const runs: Piece[][] = []
  let end = -1
  for (const piece of pieces.sort((a, b) => a.address - b.address)) {
    if (piece.address < end) {
      const lines = [piece.line, runs.at(-1)!.at(-1)!.line]
      const what = `overlaps line ${Math.min(...lines)} at ${hexAddress(base + piece.address)}`
      throw badLine(Math.max(...lines), what, 'Two programs may have been joined. Flash one.')
    }
    if (piece.address > end) runs.push([])
    runs.at(-1)!.push(piece)
    end = piece.address + piece.bytes.length
  }
  return runs.map((run) => {
    const start = run[0]!.address
    const moved = run.map(({ address, bytes }) => ({ address: address - start, bytes }))
    return { address: start, bytes: flatten(moved) }
  })
}

/** Records after an end record count too, since a program and its bootloader are often just joined. */
export function readHex(text: string): Image {
  refuseHugeHex(text.length)
  const pieces = emptyImage() as Pieces
  let bank = { base: 0, wraps: false }
  for (const [content, line] of linesOf(text)) {
    const { type, offset, bytes } = readRecord(content, line)
    const word = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0)
    if (type === RECORD.end) bank = { base: 0, wraps: false }
    if (type === RECORD.segmentBase) bank = { base: word * 16, wraps: true }
    if (type === RECORD.linearBase) bank = { base: word * BANK_BYTES, wraps: false }
    if (type !== RECORD.data) continue
    const beforeWrap = bank.wraps ? BANK_BYTES - offset : bytes.length
    place(pieces, bank.base + offset, bytes.subarray(0, beforeWrap), line)
    place(pieces, bank.base, bytes.subarray(beforeWrap), line)
  }
  const image = emptyImage()
  for (const name of MEMORY_NAMES) image[name] = joinPieces(pieces[name], MEMORIES[name].base)
  return image
}

/** For a text that `readHex` has taken. Without an end record, it may have been cut short. */
export function hasEndRecord(text: string): boolean {
  const last = [...linesOf(text)].at(-1)
  return last !== undefined && readRecord(...last).type === RECORD.end
}
