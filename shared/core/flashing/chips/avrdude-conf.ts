/** Reads the parts in avrdude.conf, of version 6 or later. */
import { signatureText, type ProgrammableChip } from './chip'

type Fields = Record<string, string>

interface Part {
  fields: Fields
  memories: Record<string, Fields>
}

const unquoted = (value = ''): string => /"([^"]*)"/.exec(value)?.[1] ?? ''

/** A statement ends in a semicolon, and an empty one ends a memory or a part. */
function readParts(text: string): Part[] {
  const parts: Part[] = []
  let part: Part | undefined
  let memory: Fields | undefined
  const plain = text.replace(/"[^"\n]*"|#.*|\/\*[^]*?\*\//g, (found) =>
    found[0] === '"' ? found : '',
  )
  for (const [whole] of plain.matchAll(/(?:"[^"\n]*"|[^;"])*;/g)) {
    let statement = whole.slice(0, -1).trim()
    const start = /^part\b\s*(?:parent\s*("[^"]*"))?/.exec(statement)
    if (start) {
      const parent = parts.findLast(({ fields }) => start[1] && fields.id?.includes(start[1]))
      part = structuredClone(parent ?? { fields: {}, memories: {} })
      parts.push(part)
      statement = statement.slice(start[0].length).trim()
    }
    if (!part) continue
    const opening = /^memory\s*"([^"]*)"\s*(=\s*NULL)?/.exec(statement)
    if (opening?.[2]) {
      delete part.memories[opening[1]!]
      continue
    }
    if (opening) memory = part.memories[opening[1]!] ??= {}
    statement = statement.slice(opening?.[0].length ?? 0).trim()
    const [, name, value] = /^(\w+)\s*=\s*([^]*)$/.exec(statement) ?? []
    if (name) (memory ?? part.fields)[name] = value!
    else if (statement === '' && memory) memory = undefined
    else if (statement === '') part = undefined
  }
  return parts
}

/** A byte's implemented bits: its `bitmask`, or else the data bits of its write instruction. */
function maskOf(memory?: Fields): number {
  if (memory?.bitmask) return Number(memory.bitmask) & 0xff
  if (!memory?.write) return 0
  const bits = memory.write
    .replace(/a\d+/g, 'a')
    .replace(/[^01xaio]/g, '')
    .slice(-8)
  return parseInt(bits.replace(/[^i]/g, '0').replace(/i/g, '1'), 2)
}

function toChip({ fields, memories }: Part): ProgrammableChip[] {
  const { flash, eeprom, lfuse, hfuse, efuse, lock } = memories
  const hasIsp = fields.prog_modes?.includes('PM_ISP') ?? fields.pgm_enable !== undefined
  // The oldest chips have no pages, and other instructions.
  if (!hasIsp || !flash?.writepage || !lfuse || !fields.signature) return []
  const title = unquoted(fields.desc)
  return [
    {
      id: title.toLowerCase(),
      title,
      signature: signatureText(fields.signature.split(/\s+/).map(Number)),
      flashBytes: Number(flash.size),
      pageBytes: Number(flash.page_size),
      eepromBytes: Number(eeprom?.size ?? 0),
      eraseMs: Number(fields.chip_erase_delay) / 1000,
      eepromWriteMs: Number(eeprom?.max_write_delay ?? 0) / 1000,
      masks: {
        low: maskOf(lfuse),
        high: maskOf(hfuse),
        extended: maskOf(efuse),
        lock: maskOf(lock),
      },
      fields: [],
      clocks: {},
    },
  ]
}

/** The chips that can be programmed over ISP. Their fuse bits have no names. */
export const parseAvrdudeConf = (text: string): ProgrammableChip[] =>
  readParts(text)
    .filter(({ fields }) => !unquoted(fields.id).startsWith('.'))
    .flatMap(toChip)
