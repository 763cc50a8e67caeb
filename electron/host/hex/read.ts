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
import { lineError, readRecord, RECORD } from './record'

/** A HEX file for the largest AVR stays under this size, even at one byte a line. */
export const MAX_HEX_BYTES = 8 * 1024 * 1024

const MAX_TITLE_CHARACTERS = 1000
const BANK_BYTES = 0x1_0000

interface DataRecord extends Segment {
  line: number
}

type RecordsByMemory = Record<keyof Image, DataRecord[]>

export function checkHexSize(sizeBytes: number): void {
  if (sizeBytes <= MAX_HEX_BYTES) return
  const megabytes = Math.round(sizeBytes / 1024 / 1024)
  throw new UserError(`At ${megabytes} MB, this file is too big to be an AVR's program.`, {
    fix: 'Choose the .hex file that was built for this chip.',
    code: 'bad-hex',
  })
}

/** The length of any prose before the first record. A record without its colon is not prose. */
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

function addRecord(
  records: RecordsByMemory,
  address: number,
  bytes: Uint8Array,
  line: number,
): void {
  if (bytes.length === 0) return
  const name = MEMORY_NAMES.findLast((memory) => MEMORIES[memory].base <= address)!
  const { base, maxBytes } = MEMORIES[name]
  if (address + bytes.length > base + maxBytes) {
    const what = `has data at ${hexAddress(address)}, where no AVR has memory`
    throw lineError(line, what, 'It was built for another kind of processor.')
  }
  records[name].push({ address: address - base, bytes, line })
}

function joinRecords(records: DataRecord[], base: number): Segment[] {
  const runs: DataRecord[][] = []
  let end = -1
  for (const record of records.sort((a, b) => a.address - b.address)) {
    if (record.address < end) {
      const lines = [record.line, runs.at(-1)!.at(-1)!.line]
      const what = `overlaps line ${Math.min(...lines)} at ${hexAddress(base + record.address)}`
      throw lineError(Math.max(...lines), what, 'Two programs may have been joined. Flash one.')
    }
    if (record.address > end) runs.push([])
    runs.at(-1)!.push(record)
    end = record.address + record.bytes.length
  }
  return runs.map((run) => {
    const start = run[0]!.address
    const moved = run.map(({ address, bytes }) => ({ address: address - start, bytes }))
    return { address: start, bytes: flatten(moved) }
  })
}

/** Also reads past an end record, since a program and its bootloader are often concatenated. */
export function readHex(text: string): Image {
  checkHexSize(text.length)
  const records = emptyImage() as RecordsByMemory
  let bank = { base: 0, wraps: false }
  for (const [content, line] of linesOf(text)) {
    const { type, offset, bytes } = readRecord(content, line)
    const word = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0)
    if (type === RECORD.end) bank = { base: 0, wraps: false }
    if (type === RECORD.segmentBase) bank = { base: word * 16, wraps: true }
    if (type === RECORD.linearBase) bank = { base: word * BANK_BYTES, wraps: false }
    if (type !== RECORD.data) continue
    const beforeWrap = bank.wraps ? BANK_BYTES - offset : bytes.length
    addRecord(records, bank.base + offset, bytes.subarray(0, beforeWrap), line)
    addRecord(records, bank.base, bytes.subarray(beforeWrap), line)
  }
  const image = emptyImage()
  for (const name of MEMORY_NAMES) image[name] = joinRecords(records[name], MEMORIES[name].base)
  return image
}

/** Call it only on text that `readHex` accepts. A file without an end record may be truncated. */
export function hasEndRecord(text: string): boolean {
  const last = [...linesOf(text)].at(-1)
  return last !== undefined && readRecord(...last).type === RECORD.end
}
