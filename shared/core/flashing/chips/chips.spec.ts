import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { parseAvrdudeConf } from './avrdude-conf'
import { describeSettings } from './fuses'
import { CHIPS, findChip } from './list'

const PARTS = parseAvrdudeConf(readFileSync('/etc/avrdude.conf', 'utf8'))

describe.each(CHIPS)('the $title', (chip) => {
  it("is as Debian's avrdude.conf has it", () => {
    const { fields, clocks, masks, ...facts } = findChip(chip.id, PARTS)!
    expect([fields, clocks]).toEqual([[], {}])
    expect(chip).toMatchObject(facts)
    // avrdude 7.1 writes more bits than some chips have, but never fewer.
    for (const [name, mask] of Object.entries(chip.masks)) expect(mask & ~masks[name]).toBe(0)
  })

  it('has each fuse bit in one field', () => {
    for (const [name, mask] of Object.entries(chip.masks)) {
      const own = chip.fields.filter(({ byte }) => byte === name)
      expect(own.reduce((sum, field) => sum + field.mask, 0)).toBe(mask)
    }
  })

  it('has its fuse bits where avr-libc has them', () => {
    const args = [
      `-mmcu=${chip.id.replace('328pb', '328p')}`,
      '-dM',
      '-E',
      '-include',
      'avr/io.h',
      '-',
    ]
    const macros = execFileSync('avr-gcc', args, { input: '' }).toString()
    const bits = [...macros.matchAll(/define FUSE_([A-Z]+|CKDIV8)[0-3]? .*_BV\((\d)\)/g)]
    const known = bits.flatMap(([, name, bit]) =>
      chip.fields
        .filter((field) => field.name === name)
        .map(({ mask }) => mask & (1 << Number(bit))),
    )
    expect(known.length).toBeGreaterThan(14)
    expect(known).not.toContain(0)
  })
})

it('reads other chips from avrdude.conf as avrdude does', () => {
  expect(PARTS.length).toBeGreaterThan(100)
  for (const name of ['attiny13', 'atmega8', 'atmega88pa', 'attiny2313', 'atmega128']) {
    const { stdout } = spawnSync('avrdude', ['-p', `${name}/At`], { encoding: 'utf8' })
    const fact = (path: string) => Number(new RegExp(`\\t${path}\\t(\\w+)`).exec(stdout)![1])
    expect(findChip(name, PARTS)).toMatchObject({
      flashBytes: fact('flash\\tsize'),
      pageBytes: fact('flash\\tpage_size'),
      eepromBytes: fact('eeprom\\tsize'),
    })
  }
  expect(findChip('attiny13', PARTS)?.masks.extended).toBe(0)
  expect(findChip('atxmega128a1', PARTS)).toBeUndefined()
})

it.each(['ATtiny85', 't85', '1E 93 0B', '0x1e930b'])('finds a chip by %s', (query) => {
  expect(findChip(query)?.id).toBe('attiny85')
})

it("puts an Uno's fuses into words", () => {
  const named = describeSettings(findChip('m328p')!, {
    low: 0xff,
    high: 0xde,
    extended: 0xfd,
    lock: 0xcf,
  })
  expect(Object.fromEntries(named.map(({ name, meaning }) => [name, meaning]))).toMatchObject({
    CKSEL: 'Crystal of 8 MHz or more',
    BOOTSZ: '512 bytes',
    BOOTRST: 'The bootloader',
    BODLEVEL: 'Below 2.7 V',
    BLB1: 'Closed',
  })
})
