import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { displayOf } from '../../design/displays'
import { loadStarter, STARTERS } from '../../design/starters'
import { boardItems, legOf } from '../schematic/board'
import { BOARDS, boardOf, defineBoard, findPin, type Board } from './boards'
import { CHIP_FACTS, CHIP_IDS, FAMILIES, runsCodeBuiltFor } from './chips'
import { assignPins } from './default-pins'
import { canServe, type Pin, type PinRole } from './pins'

/** The value of each expression, by avr-libc's header for that chip. */
function askAvrLibc(chip: string, expressions: string[]): string[] {
  const input = `#include <avr/io.h>\n@${expressions.join('@')}`
  const args = [`-mmcu=${chip.replace('328pb', '328p')}`, '-E', '-P', '-']
  return execFileSync('avr-gcc', args, { input }).toString().trim().split('@').slice(1)
}

describe('the table of chips', () => {
  it.each(CHIP_IDS)('gives the %s the RAM that avr-libc does', (id) => {
    const [size] = askAvrLibc(id, ['RAMEND - RAMSTART + 1'])
    expect(CHIP_FACTS[id].ramBytes).toBe(runInNewContext(size))
  })

  it.each(['attiny85', 'atmega328p'] as const)('names registers that the %s has', (id) => {
    const { pinChangeMasks, has16BitTimer } = FAMILIES[CHIP_FACTS[id].family]
    const [counter, ...masks] = askAvrLibc(id, ['TCNT1', ...Object.values(pinChangeMasks)])
    expect(counter.includes('uint16_t')).toBe(has16BitTimer)
    for (const mask of masks) expect(mask).toContain('volatile')
  })

  it('knows which chips run the same code', () => {
    const runners = (id: string) => CHIP_IDS.filter((found) => runsCodeBuiltFor(found, id))
    expect(runners('atmega328p')).toEqual(['atmega328', 'atmega328p', 'atmega328pb'])
    expect(runners('atmega168')).toEqual(['atmega168', 'atmega168p'])
    expect(runners('attiny85')).toEqual(['attiny85'])
    expect(runners('atmega8')).toEqual([])
  })
})

it('gives each board the memory of its chip, less the bootloader', () => {
  expect(BOARDS.uno).toMatchObject({ flashBytes: 32_256, ramBytes: 2048, eepromBytes: 1024 })
  expect(BOARDS.nano.flashBytes).toBe(30_720)
  expect(BOARDS.attiny45).toMatchObject({ flashBytes: 4096, ramBytes: 256, eepromBytes: 256 })
})

it('runs only a board that has the pins for it on a watch crystal', () => {
  const { pins } = boardOf({ board: 'attiny45', crystalHz: 32_768 })
  expect(pins.filter((pin) => pin.crystal).map((pin) => pin.label)).toEqual(['PB3', 'PB4'])
  expect(boardOf({ board: 'uno', crystalHz: 32_768 })).toBe(BOARDS.uno)
})

describe('a new row', () => {
  const unoWith = (change: (pins: readonly Pin[]) => Pin[]): Board =>
    defineBoard({ ...BOARDS.uno, pins: change(BOARDS.uno.pins) })
  const unoWithout = (...labels: string[]): Board =>
    unoWith((pins) => pins.filter(({ label }) => !labels.includes(label)))
  const displays = () =>
    Promise.all(
      STARTERS.map(async ({ id }) => {
        const design = await loadStarter(id)
        return { id, design, display: displayOf(design) }
      }),
    )

  it('loses nothing but the UART with its UART', async () => {
    const board = unoWithout('D0', 'D1')
    expect(board).toMatchObject({ hasUart: false, has16BitTimer: true })
    for (const { display } of await displays()) {
      expect(display.defaultPins(board)).toEqual(display.defaultPins(BOARDS.uno))
    }
  })

  it.each([
    ['lacks D2 and D7', unoWithout('D2', 'D7')],
    ['has other labels', unoWith((pins) => pins.map((pin, at) => ({ ...pin, label: `IO${at}` })))],
  ])('that %s gives every clock pins that work', async (_, board) => {
    for (const { id, design, display } of await displays()) {
      const pins = display.defaultPins(board)
      expect(new Set(Object.values(pins)).size, id).toBe(Object.keys(pins).length)
      for (const role of display.pinRoles(design)) {
        const pin = findPin(board, pins[role.id])
        if (pins[role.id] || !role.optional) expect(pin && canServe(pin, role), id).toBe(true)
      }
    }
  })

  it('is drawn as a bare chip if it says so, whatever its clock', () => {
    const board = defineBoard({ ...BOARDS.uno, isBareChip: true })
    expect(legOf(board, findPin(board, 'D13')!)).toBe(19)
    expect(boardItems(board).map(({ count }) => count)).toEqual([1, 2, 1])
  })
})

it('moves only the roles whose usual pin is taken, the needed ones first', () => {
  const output = (id: string, optional = false): PinRole => ({
    id,
    title: id,
    needs: 'output',
    optional,
  })
  const roles = [
    output('spare', true),
    ...['data', 'load', 'clock', 'sda', 'scl'].map((id) => output(id)),
  ]
  const arduino = { spare: 'D2', data: 'PB0', load: 'PB1', clock: 'D3' }
  expect(assignPins(BOARDS.attiny85, roles, { arduino })).toEqual({
    sda: 'PB0',
    scl: 'PB2',
    load: 'PB1',
    data: 'PB3',
    clock: 'PB4',
  })
})
