import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { flatten, type Segment } from '@shared/base/hex/image'
import { hexOfFlash, writeHex } from '@shared/base/hex/write'
import { readHex } from './read'

const segment = (address: number, ...bytes: number[]): Segment => ({
  address,
  bytes: Uint8Array.from(bytes),
})

const flashOfHex = (text: string): Uint8Array => flatten(readHex(text).flash)

describe('reading HEX', () => {
  it('keeps holes apart from data, whatever the order of the records', () => {
    const { flash } = readHex(':02001000AABB89\n:020000000102FB\n:0100020003FA\n:00000001FF\n')
    expect(flash).toEqual([segment(0, 1, 2, 3), segment(0x10, 0xaa, 0xbb)])
  })

  it('takes a mark, blank lines, spaces, lower case, any line end and no end record', () => {
    const text = '\ufeff:020000000102fb  \r\r\n\n \r:0100020003fa'
    expect([...flashOfHex(text)]).toEqual([1, 2, 3])
  })

  it('follows segment and linear bases, and passes over start addresses', () => {
    const lines = [
      ':020000021000EC',
      ':02FFFF000102FD',
      ':0400000300003800C1',
      ':020000040003F7',
      ':0100100007E8',
      ':04000005000000CD2A',
    ]
    expect(readHex(lines.join('\n')).flash).toEqual([
      segment(0x1_0000, 2),
      segment(0x1_ffff, 1),
      segment(0x3_0010, 7),
    ])
  })

  it('parts EEPROM and fuses from the program', () => {
    const image = readHex(
      ':0100000001FE\n:02000004008179\n:0100040009F2\n:02000004008278\n:03000000E2DFFF3D\n',
    )
    expect(image.flash).toEqual([segment(0, 1)])
    expect(image.eeprom).toEqual([segment(4, 9)])
    expect(image.fuses).toEqual([segment(0, 0xe2, 0xdf, 0xff)])
  })

  it('reads both of two joined files', () => {
    const joined = ':020000040001F9\n:0100000001FE\n:00000001FF\n:0100000002FD\n:00000001FF\n'
    expect(readHex(joined).flash).toEqual([segment(0, 2), segment(0x1_0000, 1)])
  })

  it.each([
    ['\n:0100000001FF', /Line 2 .* wrong checksum/],
    [':01000000ZZ00', /Line 1 .* no hex digit/],
    [':0200000001FD', /Line 1 .* not as long/],
    [':', /Line 1 .* not as long/],
    [':00000006FA', /Line 1 .* record type 6/],
    [':0100000400FB', /Line 1 .* not a valid record/],
    ['Blink\n:0100000001FF', /Line 2 .* wrong checksum/],
    ['0100000001FE\n:00000001FF', /Line 1 .* colon/],
    ['hello', /Line 1 .* colon/],
    [':0100010003FB\n\n:020000000102FB', /Line 3 .* overlaps line 1 at 0x0001/],
    [':020000041000EA\n:0100000001FE', /Line 2 .* 0x10000000/],
    [':02000004FFFFFC\n:0100000001FE', /Line 2 .* 0xFFFF0000/],
  ])('refuses %j with its line', (text, message) => {
    expect(() => readHex(text)).toThrow(message)
  })
})

describe('writing HEX', () => {
  it('writes the records that the format asks for', () => {
    expect(hexOfFlash(Uint8Array.of(1, 2))).toBe(':020000000102FB\n:00000001FF\n')
  })

  it('is read back the same, across 64 KB banks', () => {
    const address = fc.integer({ min: 0xff00, max: 0x1_0040 })
    const bytes = fc.uint8Array({ minLength: 1, maxLength: 400, size: 'max' })
    const roundTrip = fc.property(address, bytes, (at, data) => {
      const written = { flash: [{ address: at, bytes: data }], eeprom: [segment(3, 4)] }
      const image = readHex(writeHex(written))
      expect(image).toMatchObject(written)
      expect(flatten(image.flash)[at - 1]).toBe(0xff)
    })
    fc.assert(roundTrip, { seed: 1, numRuns: 40 })
  })
})
