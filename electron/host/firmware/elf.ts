import { flatten, MEMORIES, type Segment } from '@shared/base/hex/image'

export interface FunctionSymbol {
  name: string
  address: number
  sizeBytes: number
}

/** What the size and stack checks need from a linked ELF file. */
export interface ElfProgram {
  flash: Uint8Array
  /** Variables, without the stack. */
  ramBytes: number
  functions: FunctionSymbol[]
}

const RAM_BASE = 0x80_0000
const PT_LOAD = 1
const SHT_SYMTAB = 2
const SHF_ALLOC = 2
const STT_FUNC = 2
const SYMBOL_BYTES = 16

/** The entries of an ELF32 table, each as its 32-bit fields. */
function readTable(elf: Buffer, start: number, entryBytes: number, count: number): number[][] {
  return Array.from({ length: count }, (_, entry) =>
    Array.from({ length: entryBytes / 4 }, (_, field) =>
      elf.readUInt32LE(start + entry * entryBytes + field * 4),
    ),
  )
}

function readFlash(elf: Buffer): Uint8Array {
  const headers = readTable(elf, elf.readUInt32LE(28), elf.readUInt16LE(42), elf.readUInt16LE(44))
  const segments: Segment[] = []
  for (const [type, offset = 0, , address = 0, size = 0] of headers) {
    if (type !== PT_LOAD || size === 0 || address >= RAM_BASE) continue
    segments.push({ address, bytes: elf.subarray(offset, offset + size) })
  }
  return flatten(segments)
}

export function readElf(elf: Buffer): ElfProgram {
  const headers = readTable(elf, elf.readUInt32LE(32), elf.readUInt16LE(46), elf.readUInt16LE(48))
  const sections = headers.map(
    ([, type, flags = 0, address = 0, offset = 0, size = 0, link = 0]) => {
      const isRam = flags & SHF_ALLOC && address >= RAM_BASE && address < MEMORIES.eeprom.base
      return { type, offset, size, link, ramBytes: isRam ? size : 0 }
    },
  )
  const symbols = sections.find(({ type }) => type === SHT_SYMTAB)!
  const names = sections[symbols.link]!.offset
  const functions = readTable(elf, symbols.offset, SYMBOL_BYTES, symbols.size / SYMBOL_BYTES)
    .filter(([, , , info = 0]) => (info & 0xf) === STT_FUNC)
    .map(([name = 0, address = 0, sizeBytes = 0]) => ({
      name: elf.toString('latin1', names + name, elf.indexOf(0, names + name)),
      address,
      sizeBytes,
    }))
  const ramBytes = sections.reduce((sum, section) => sum + section.ramBytes, 0)
  return { flash: readFlash(elf), ramBytes, functions }
}
