import intelHex from 'intel-hex'
import { UserError } from '@shared/base/errors'

export const RECORD = {
  data: 0,
  end: 1,
  segmentBase: 2,
  segmentStart: 3,
  linearBase: 4,
  linearStart: 5,
} as const

/** The length of each record type's data. A data record may have any. */
const DATA_BYTES = [undefined, 0, 2, 4, 2, 4]
const OVERHEAD_CHARACTERS = 11
const END_RECORD = ':00000001FF'

export interface HexRecord {
  type: number
  offset: number
  bytes: Uint8Array
}

export function lineError(line: number, what: string, fix = 'Build or download it again.'): Error {
  return new UserError(`Line ${line} of the HEX file ${what}.`, { fix, code: 'bad-hex' })
}

/** intel-hex takes other characters for zeros, so a record's shape is checked before it sees it. */
function checkShape(text: string, line: number): void {
  if (!text.startsWith(':')) {
    throw lineError(line, 'does not start with a colon', 'Choose an Intel HEX file (.hex).')
  }
  if (/[^0-9a-f]/i.test(text.slice(1)))
    throw lineError(line, 'has a character that is no hex digit')
  if (text.length !== OVERHEAD_CHARACTERS + 2 * parseInt(text.slice(1, 3), 16)) {
    throw lineError(line, 'is not as long as it says')
  }
}

export function readRecord(text: string, line: number): HexRecord {
  checkShape(text, line)
  const field = (from: number, to: number): number => parseInt(text.slice(from, to), 16)
  const [length, offset, type] = [field(1, 3), field(3, 7), field(7, 9)]
  if (type >= DATA_BYTES.length) throw lineError(line, `has the unknown record type ${type}`)
  const isAddress = type !== RECORD.data && type !== RECORD.end
  if (length !== (DATA_BYTES[type] ?? length) || (isAddress && offset !== 0)) {
    throw lineError(line, `is not a valid record of type ${type}`)
  }
  try {
    // One record at a time, moved to address 0: the library allocates twice the highest address.
    const { data } = intelHex.parse(text + END_RECORD, length + 1, offset)
    return { type, offset, bytes: isAddress ? Uint8Array.of(field(9, 11), field(11, 13)) : data }
  } catch {
    throw lineError(line, 'has a wrong checksum')
  }
}
