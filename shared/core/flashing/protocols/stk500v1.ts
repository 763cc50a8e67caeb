/** STK500v1's framing: a command ends in 20, a reply lies between 14 and 10. There is no checksum. */
import { LineFault, completesWithoutFault, type Link } from '../link/link'
import { bigEndian, LATENCY_MARGIN_MS, type Memory } from './programmer'

export const V1 = {
  end: 0x20,
  inSync: 0x14,
  ok: 0x10,
  failed: 0x11,
  unknown: 0x12,
  noSync: 0x15,
  sync: 0x30,
  parameter: 0x41,
  setDevice: 0x42,
  setDeviceExtended: 0x45,
  enter: 0x50,
  leave: 0x51,
  address: 0x55,
  universal: 0x56,
  write: 0x64,
  read: 0x74,
  signature: 0x75,
} as const

export const MEMORY_CODES: Record<Memory, number> = { flash: 0x46, eeprom: 0x45 }

export const SYNC = [V1.sync, V1.end]

/** Arduino's bootloaders and ArduinoISP all double the address, for EEPROM too. */
export function addressCommand(byteAddress: number): number[] {
  return [V1.address, ...bigEndian(byteAddress >> 1).reverse(), V1.end]
}

export function writeCommand(memory: Memory, bytes: Uint8Array): number[] {
  return [V1.write, ...bigEndian(bytes.length), MEMORY_CODES[memory], ...bytes, V1.end]
}

export function readCommand(memory: Memory, length: number): number[] {
  return [V1.read, ...bigEndian(length), MEMORY_CODES[memory], V1.end]
}

export async function readReply(link: Link, length = 0, busyMs = 0): Promise<Uint8Array> {
  const [first] = await link.read(1, busyMs + LATENCY_MARGIN_MS)
  if (first !== V1.inSync) throw new LineFault('The reply is out of step.')
  const rest = await link.read(length + 1, busyMs + LATENCY_MARGIN_MS)
  if (rest[length] !== V1.ok) throw new LineFault('The reply does not end as it should.')
  return rest.subarray(0, length)
}

/** Sends a command, with its end, and returns the data of its reply. */
export function request(
  link: Link,
  command: number[],
  length = 0,
  busyMs = 0,
): Promise<Uint8Array> {
  link.write([...command, V1.end])
  return readReply(link, length, busyMs)
}

export const isInSync = (link: Link): Promise<boolean> =>
  completesWithoutFault(request(link, [V1.sync]))

export type V1DeviceKind = 'arduino-isp' | 'atmegaboot' | 'optiboot'

const PROGRAMMER_TYPE = 0x93
const MINOR_VERSION = 0x82

/**
 * ArduinoISP and ATmegaBOOT sign on alike, so the programmer type tells them apart. Since a damaged
 * request is answered with 0 too, ATmegaBOOT must also report its version.
 */
export async function identifyDevice(link: Link): Promise<V1DeviceKind> {
  const parameter = async (code: number) => (await request(link, [V1.parameter, code], 1))[0]
  const type = await parameter(PROGRAMMER_TYPE)
  if (type !== (await parameter(PROGRAMMER_TYPE))) throw new LineFault('Two answers differ.')
  if (type === 0x53) return 'arduino-isp'
  if (type !== 0) return 'optiboot'
  if ((await parameter(MINOR_VERSION)) === 0) throw new LineFault('It has no version.')
  return 'atmegaboot'
}
