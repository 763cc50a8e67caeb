// Models of programmers on a real port. avrdude speaks to them too, which checks the models.
import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { readHex } from '../../electron/host/hex/read'
import { writeHex } from '@shared/base/hex/write'
import { programmerBoard } from '@shared/core/flashing/models/boards'
import type { ModelChip } from '@shared/core/flashing/models/chip'
import { plugInModel } from '../support/board/board'
import { createSandbox, type Sandbox } from '../support/cli'
import { seededBytes, writeProgram } from '../support/images'
import { modelChip } from '../support/model-bench'

let sandbox: Sandbox
let program: Uint8Array

beforeEach(() => {
  sandbox = createSandbox()
  program = writeProgram(sandbox.path('a.hex'), 500)
})
afterEach(() => sandbox.remove())

async function connect(via: 'arduino-isp' | 'stk500v2', chip?: ModelChip) {
  const baud = via === 'stk500v2' ? 115_200 : 19_200
  const { port, unplug } = await plugInModel(programmerBoard(via, chip), baud, sandbox.path('tty'))
  onTestFinished(unplug)
  return ['--port', port]
}

function usedChip(): ModelChip {
  const chip = modelChip('attiny85', { low: 0xf1 })
  chip.flash.set(seededBytes(200, 'old'))
  chip.eeprom.set([1, 2, 3, 4], 40)
  return chip
}

it('gives a bare ATtiny85 its program, its clock fuse and the time', async () => {
  const chip = modelChip('attiny85')
  const port = await connect('arduino-isp', chip)
  await sandbox.json('new', 'word-de', 'a.clock.json')
  const { status, stderr } = await sandbox.run('flash', 'a.clock.json', ...port)
  expect(stderr).toMatch(/Unplug the LED panel first[^]*Writing[^]*late by however long/)
  expect([status, chip.settings.low, chip.isProgramming]).toEqual([0, 0xe2, false])

  await sandbox.json('build', 'a.clock.json', '-o', 'a.hex')
  const [built] = readHex(readFileSync(sandbox.path('a.hex'), 'utf8')).flash
  expect(chip.flash.subarray(0, built!.bytes.length)).toEqual(built!.bytes)
  const [marker, year, month, ...rest] = chip.eeprom.subarray(16, 23)
  expect(marker).toBe(0xc5)
  expect(Date.now() - Date.UTC(2000 + year!, month! - 1, ...rest)).toBeLessThan(120_000)

  expect(await sandbox.json('time', ...port)).toMatchObject({ time: 'stamp' })
  expect(chip.eeprom[16]).toBe(0xca)
})

it('backs a chip up before it erases it, and restores all of that', async () => {
  const [chip, original] = [usedChip(), usedChip()]
  const port = await connect('arduino-isp', chip)
  const { backup } = await sandbox.json('flash', 'a.hex', ...port, '--via', 'arduino-isp')
  expect([chip.flash.subarray(0, 500), chip.eeprom]).toEqual([program, original.eeprom])
  await sandbox.json('chip', 'fuses', ...port, '--low', '62')
  await sandbox.json('chip', 'eeprom', ...port, '--write', '41=ff00')
  expect([chip.settings.low, ...chip.eeprom.subarray(40, 44)]).toEqual([0x62, 1, 0xff, 0, 4])

  await sandbox.json('chip', 'restore', backup, ...port, '--no-backup')
  expect([chip.flash, chip.eeprom, chip.settings]).toEqual([
    original.flash,
    original.eeprom,
    original.settings,
  ])
  await sandbox.json('chip', 'backup', 'b.hex', ...port)
  expect(readFileSync(sandbox.path('b.hex'), 'utf8')).toBe(readFileSync(backup, 'utf8'))
  expect(readdirSync(`${sandbox.dataFolder}/backups`)).toHaveLength(1)
})

it('names the wrong chip, and changes nothing', async () => {
  const chip = modelChip('attiny45')
  const port = await connect('arduino-isp', chip)
  const { status, stderr } = await sandbox.run('flash', 'a.hex', ...port, '--board', 'attiny85')
  expect(stderr).toContain('The chip is an ATtiny45 (signature 1E 92 06), but this is meant for')
  expect([status, chip.flash[2], chip.isProgramming]).toEqual([1, 0xff, false])
})

describe('through avrdude', () => {
  it('the model of ArduinoISP takes a program', async () => {
    const chip = modelChip('attiny85')
    const [, port] = await connect('arduino-isp', chip)
    const write = ['-U', `flash:w:${sandbox.path('a.hex')}:i`, '-U', 'lfuse:w:0xe2:m']
    await promisify(execFile)('avrdude', ['-c', 'stk500v1', '-p', 't85', '-P', port!, ...write])
    expect([chip.flash.subarray(0, 500), chip.settings.low]).toEqual([program, 0xe2])
  })

  it('the same rules hold, and the command is shown', async () => {
    const [chip, original] = [usedChip(), usedChip()]
    await connect('stk500v2', chip)
    const way = ['--port', 'tty', '--via', 'avrdude:stk500v2']
    const { status, stderr } = await sandbox.run('flash', 'a.hex', ...way)
    expect(stderr).toMatch(/avrdude .*-c stk500v2 .*-p attiny85 -e -U flash:w:flash.hex:i/)
    expect(status).toBe(0)
    expect([chip.flash.subarray(0, 500), chip.eeprom, chip.settings]).toEqual([
      program,
      original.eeprom,
      original.settings,
    ])
    const backup = readFileSync(/old contents are in (.*)/.exec(stderr)![1]!, 'utf8')
    expect(readHex(backup).flash[0]!.bytes).toEqual(original.flash.subarray(0, 200))
    expect((await sandbox.run('chip', 'fuses', '--high', '5f', ...way)).stderr).toContain(
      'RSTDISBL',
    )
    expect(chip.settings.high).toBe(0xdf)
  })

  it('a programmer that it does not have is named', async () => {
    const { status, stderr } = await sandbox.run('flash', 'a.hex', '--via', 'avrdude:none-such')
    expect([status, stderr]).toEqual([1, expect.stringContaining('does not have that programmer')])
  })
})

it.each([
  [':0100000001FE\n', [expect.stringContaining('no end record')]],
  [':0100000001FE\n:00000001FF\n\n', []],
])('says whether %j may have been cut short', async (text, notes) => {
  writeFileSync(sandbox.path('a.hex'), text)
  const flashed = await sandbox.json('flash', 'a.hex', '--board', 'uno', '--port', 'simulated')
  expect(flashed.notes).toEqual(notes)
})

// The port does not exist, so any other message shows that it was not opened.
describe('before the port opens', () => {
  const at = (address: number) => writeHex({ flash: [{ address, bytes: Uint8Array.of(1, 2) }] })

  it.each([
    ['a bad checksum', ':0100000001FE\n:0100010001FF\n', 'uno', /Line 2 .*checksum/i],
    ['an overlap', ':0100000001FE\n:0100000002FD\n', 'uno', /overlaps line 1 at 0x0000/],
    ['another processor', ':020000041000EA\n:0100000001FE\n', 'uno', /0x10000000/],
    ['too much', at(0x1fff), 'attiny85', /too big: it has data at 0x2000/],
    ['the bootloader', at(0x7800), 'nano', /reaches into the bootloader: it has data at 0x7800/],
    ['nothing', ':00000001FF\n', 'uno', /holds no program/],
    ['what fits', at(0x7800), 'uno', /there is no such port/],
  ])('a file with %s is refused', async (_, text, board, message) => {
    writeFileSync(sandbox.path('a.hex'), text)
    const { status, stderr } = await sandbox.run(
      'flash',
      'a.hex',
      '--board',
      board,
      '--port',
      'absent',
    )
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)])
  })

  it('a file of 100 MB is refused unread', async () => {
    truncateSync(sandbox.path('a.hex'), 100 * 1024 * 1024)
    sandbox.env.NODE_OPTIONS = '--max-old-space-size=48'
    const { stderr } = await sandbox.run('flash', 'a.hex', '--port', 'absent')
    expect(stderr).toContain('At 100 MB, this file is too big')
  })
})
