/** A chip's whole contents as an image, which is what a backup holds. */
import {
  byteAt,
  emptyImage,
  ERASED,
  segmentsAtZero,
  type Image,
  type Segment,
} from '../../base/hex/image'
import { FUSE_NAMES, signatureBytes, type ProgrammableChip, type ChipSettings } from './chips/chip'

export function contentsImage(
  chip: ProgrammableChip,
  settings: ChipSettings | undefined,
  { flash, eeprom }: { flash?: Uint8Array; eeprom?: Uint8Array },
): Image {
  const fuses = FUSE_NAMES.filter((name) => chip.masks[name] !== 0)
  return {
    ...emptyImage(),
    flash: segmentsAtZero(flash?.subarray(0, flash.findLastIndex((byte) => byte !== ERASED) + 1)),
    eeprom: segmentsAtZero(eeprom),
    fuses: segmentsAtZero(settings && Uint8Array.from(fuses, (name) => settings[name])),
    lock: segmentsAtZero(settings && Uint8Array.of(settings.lock)),
    // avr-libc stores a signature last byte first.
    signature: segmentsAtZero(Uint8Array.from(signatureBytes(chip).reverse())),
  }
}

/** The fuse and lock bytes that an image holds. */
export function settingsOfImage(image: Image): Partial<ChipSettings> {
  const named = [
    ...FUSE_NAMES.map((name, index) => [name, byteAt(image.fuses, index)] as const),
    ['lock', byteAt(image.lock, 0)] as const,
  ]
  return Object.fromEntries(named.filter(([, value]) => value !== undefined))
}

/** Returns the signature with Atmel's vendor code, 1E, first, whichever order the file has. */
export function signatureOfImage(image: Image): Uint8Array | undefined {
  const bytes = image.signature[0]?.bytes
  if (bytes?.length !== 3) return undefined
  return bytes[0] === 0x1e ? bytes : bytes.toReversed()
}

export function withSegments(memory: Uint8Array, segments: Segment[]): Uint8Array {
  const changed = memory.slice()
  for (const { address, bytes } of segments) changed.set(bytes, address)
  return changed
}
