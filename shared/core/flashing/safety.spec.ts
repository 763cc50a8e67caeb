import { describe, expect, it } from 'vitest'
import { seededBytes } from '../../../tests/support/images'
import { modelBench, modelChip } from '../../../tests/support/model-bench'
import { emptyImage } from '../../base/hex/image'
import { loadStarter } from '../../design/starters'
import { designJob, imageJob, settingsForBoard } from '../../tasks/flashing/create-job'
import { BOARDS, type Board } from '../hardware/boards'
import { avrdudeProgrammer } from './avrdude-programmers'
import { planJob } from './checks'
import type { ChipSettings } from './chips/chip'
import type { FlashJob, FlashStage } from './job'
import { arduinoBoard, stockChip, programmerBoard } from './models/boards'
import type { ModelChip } from './models/chip'
import { arduinoIspSketch } from './models/arduino-isp'
import type { Via } from './route'

const PROGRAM = seededBytes(300, 1)
const flash = [{ address: 0, bytes: PROGRAM }]
const fuses = (wanted: Partial<ChipSettings>): FlashJob => ({
  settings: (now) => ({ ...now, ...wanted }),
})
const WATCH_CRYSTAL: Board = { ...BOARDS.attiny45, clockSource: 'crystal', clockHz: 32_768 }

const apply = (chip: ModelChip, job: FlashJob, via: Via = 'arduino-isp') =>
  modelBench(programmerBoard(via, chip)).apply({ chosenVia: via }, job)

describe('fuses', () => {
  it.each([
    [{ high: 0x5f }, 'RSTDISBL'],
    [{ high: 0x9f }, 'DWEN'],
    [{ high: 0xff }, 'SPIEN'],
    [{ low: 0xe0 }, 'external clock'],
    [{ low: 0xc4 }, 'At 128 kHz'],
    [{ low: 0xe5 }, 'reserved'],
  ])('%o are refused before the erase, unless overridden', async (wanted, cause) => {
    const chip = modelChip('attiny85')
    chip.flash[0] = 0x12
    const { failure } = await apply(chip, { flash, ...fuses(wanted) })
    expect(failure).toMatchObject({ code: 'unsafe-fuses', message: expect.stringContaining(cause) })
    expect([chip.flash[0], chip.settings, chip.isProgramming]).toEqual([
      0x12,
      chip.chip.factory,
      false,
    ])
    await apply(chip, { ...fuses(wanted), unsafe: true })
    expect(chip.settings).toMatchObject(wanted)
  })

  it('are compared under their mask', async () => {
    const chip = modelChip('atmega328p')
    const { result } = await apply(chip, fuses({ extended: 0x05, lock: 0x0f }))
    expect(result?.settings).toMatchObject({ extended: 0xfd, lock: 0xcf })
  })

  it('are written after the program, with the clock and then the lock last', async () => {
    const chip = modelChip('atmega328p')
    const writes: number[] = []
    const instruct = chip.execute.bind(chip)
    chip.execute = (code, high, ...rest) => {
      if (code === 0x4c || code === 0xac) writes.push(code === 0x4c ? code : high)
      return instruct(code, high, ...rest)
    }
    await apply(chip, { flash, ...fuses({ low: 0xe2, high: 0xdb, extended: 0xfd, lock: 0xfe }) })
    expect(writes).toEqual([0x80, 0x4c, 0x4c, 0x4c, 0xa4, 0xa8, 0xa0, 0xe0])
  })

  it.each([
    ['attiny85', BOARDS.attiny85, {}, { low: 0xe2, high: 0xdd }],
    ['attiny85', BOARDS.attiny85, { high: 0xde }, { high: 0xdd }],
    ['attiny85', BOARDS.attiny85, { high: 0xdc }, { high: 0xdc }],
    ['attiny45', WATCH_CRYSTAL, { high: 0xdd }, { high: 0xd7 }],
    ['attiny45', WATCH_CRYSTAL, {}, { low: 0xe6 }],
    ['atmega328p', BOARDS['atmega328p-8mhz'], {}, { low: 0xe2, high: 0xd9, extended: 0xfd }],
    ['atmega328p', BOARDS.uno, {}, { low: 0xff }],
    ['atmega328p', BOARDS.uno, { low: 0xf7, high: 0xde }, { low: 0xf7, high: 0xdf }],
  ])('of an %s follow from its board', (name, board, current, wanted) => {
    const { chip, settings } = modelChip(name, current)
    expect(settingsForBoard(board, settings, chip)).toMatchObject(wanted)
  })

  it('in a HEX file are applied only when asked', () => {
    const image = { ...emptyImage(), flash, fuses: [{ address: 0, bytes: Uint8Array.of(0xe2) }] }
    const unasked = imageJob(image, { applyFuses: false, restore: false })
    expect([unasked.job.settings, unasked.notes.length]).toEqual([undefined, 1])
    const { chip, settings } = modelChip('attiny85')
    const { job } = imageJob(image, { applyFuses: true, restore: false })
    expect(job.settings!(settings, chip)).toEqual({ ...settings, low: 0xe2 })
  })
})

describe('a chip on a watch crystal', () => {
  const job: FlashJob = {
    flash,
    settings: (now, chip) => settingsForBoard(WATCH_CRYSTAL, now, chip),
  }

  it('is refused to a stock ArduinoISP, with the reason', async () => {
    const { failure } = await apply(modelChip('attiny45'), job)
    expect(failure?.message).toContain('At 32.768 kHz, this programmer could not reach the chip')
    expect(failure?.fix).toMatch(/125 kHz.*SPI_CLOCK/)
  })

  it('is reached again by STK500v2, and takes a trim that leaves the seed alone', async () => {
    const chip = modelChip('attiny45')
    chip.eeprom.set([1, 2, 3, 4])
    await apply(chip, job, 'stk500v2')
    expect((await apply(chip, job)).failure?.code).toBe('no-target')
    expect((await apply(chip, job, 'stk500v2')).failure).toBeUndefined()
    await apply(chip, { eeprom: [{ address: 4, bytes: Uint8Array.of(0x90, 4) }] }, 'stk500v2')
    expect([...chip.eeprom.subarray(0, 7)]).toEqual([1, 2, 3, 4, 0x90, 4, 0xff])
    expect([chip.settings.low, chip.flash.subarray(0, 300)]).toEqual([0xe6, PROGRAM])
  })

  it('is reached by an ArduinoISP that was built with a slow clock', async () => {
    const chip = modelChip('attiny45', { low: 0xe6 })
    const bench = modelBench({
      resetsOnDtr: false,
      start: (uart) => arduinoIspSketch(uart, chip, 2000),
    })
    expect((await bench.apply({ chosenVia: 'arduino-isp' }, job)).failure).toBeUndefined()
    expect(chip.flash.subarray(0, 300)).toEqual(PROGRAM)
  })
})

describe('before an erase', () => {
  it('a blank chip is not backed up, and a failed backup stops everything', async () => {
    const chip = modelChip('attiny25')
    const backUp = () => Promise.reject(new Error('The disk is full.'))
    expect((await apply(chip, { flash, backUp })).failure).toBeUndefined()
    const other = [{ address: 0, bytes: seededBytes(64, 2) }]
    expect((await apply(chip, { flash: other, backUp })).failure?.message).toBe('The disk is full.')
    expect(chip.flash.subarray(0, 300)).toEqual(PROGRAM)
  })

  it('writing is announced, so that no one is told that an erased chip is as it was', async () => {
    const chip = modelChip('attiny25')
    chip.flash[0] = 0x12
    let heldAtFirstReport: number | undefined
    await modelBench(programmerBoard('arduino-isp', chip)).apply(
      { chosenVia: 'arduino-isp' },
      { flash },
      (stage) => stage === 'write' && (heldAtFirstReport ??= chip.flash[0]),
    )
    expect(heldAtFirstReport).toBe(0x12)
  })

  it('a bootloader needs a confirmation', async () => {
    const chip = modelChip('atmega328p', { low: 0xff, high: 0xde })
    chip.flash[0x7e00] = 0x11
    expect((await apply(chip, { flash })).failure?.code).toBe('erases-bootloader')
    expect(chip.flash[0x7e00]).toBe(0x11)
    await apply(chip, { flash, eraseBootloader: true })
    expect(chip.flash[0x7e00]).toBe(0xff)
  })

  it('a design that reaches over a bootloader needs it too, and only once', async () => {
    const digispark = modelChip('attiny85', { low: 0xe1, extended: 0xfe })
    digispark.flash.set(seededBytes(1500, 'micronucleus'), 0x1a00)
    const job = designJob(await loadStarter('word-de'), seededBytes(7500, 'large'), true)
    expect((await apply(digispark, job)).failure?.code).toBe('erases-bootloader')
    expect((await apply(digispark, { ...job, eraseBootloader: true })).failure).toBeUndefined()
    expect((await apply(digispark, job)).failure).toBeUndefined()
  })

  it('a HEX file that brings its own bootloader needs none', async () => {
    const chip = modelChip('atmega328p', { low: 0xff, high: 0xde })
    chip.flash[0x7e00] = 0x11
    const image = { ...emptyImage(), flash: [{ address: 0x7e00, bytes: PROGRAM }] }
    await apply(chip, imageJob(image, { applyFuses: false, restore: false }).job)
    expect(chip.flash.subarray(0x7e00, 0x7e00 + 300)).toEqual(PROGRAM)
  })

  it('a locked chip, which cannot be backed up, is erased only without a backup', async () => {
    const chip = modelChip('attiny85', { lock: 0xfc })
    expect((await apply(chip, { flash, backUp: async () => {} })).failure?.code).toBe('locked')
    expect((await apply(chip, fuses({ low: 0xe2 }))).failure?.code).toBe('locked')
    expect((await apply(chip, { flash })).result?.settings?.lock).toBe(0xff)
  })
})

describe('a time stamp', () => {
  const stamp = () => ({ address: 16, bytes: Uint8Array.of(0xca) })

  it('is refused by a bootloader, and not skipped', async () => {
    const { failure } = await modelBench(arduinoBoard(stockChip('nano'), 57_600)).apply(
      {},
      { stamp },
    )
    expect(failure?.code).toBe('no-clock')
  })

  it('is refused where the rest of the EEPROM could not be kept', () => {
    const { chip, settings } = modelChip('attiny85')
    const { route } = avrdudeProgrammer('avrdude:stk500v1')
    expect(() => planJob({ stamp }, { chip, settings, route })).toThrow('EEPROM cannot be reached')
  })
})

it('of two EEPROM edits the later holds, and one past the end is refused wherever it stands', async () => {
  const chip = modelChip('attiny25')
  const edit = (address: number, ...bytes: number[]) => ({ address, bytes: Uint8Array.from(bytes) })
  expect((await apply(chip, { eeprom: [edit(128, 1), edit(0, 1)] })).failure?.code).toBe('too-big')
  await apply(chip, { eeprom: [edit(4, 1, 2), edit(4, 3)] })
  expect([...chip.eeprom.subarray(4, 6)]).toEqual([3, 2])
})

it.each(['backup', 'write', 'verify'] as const)(
  'a cancel during the %s releases the chip, with its fuses and EEPROM',
  async (stage: FlashStage) => {
    const chip = modelChip('attiny25')
    chip.eeprom[9] = 42
    const controller = new AbortController()
    const { failure } = await modelBench(programmerBoard('arduino-isp', chip)).apply(
      { chosenVia: 'arduino-isp', signal: controller.signal },
      { flash, backUp: async () => {}, ...fuses({ low: 0xe2 }) },
      (now, fraction = 0) => now === stage && fraction > 0.3 && controller.abort(),
    )
    expect(failure?.code).toBe('cancelled')
    expect([chip.isProgramming, chip.settings, chip.eeprom[9]]).toEqual([
      false,
      chip.chip.factory,
      42,
    ])
  },
)

it.each(['arduino-isp', 'stk500v2'] as const)('%s writes above 128 KB', async (via) => {
  const chip = modelChip('atmega2560')
  const { failure } = await apply(chip, { flash: [{ address: 0x1_ff80, bytes: PROGRAM }] }, via)
  expect(failure).toBeUndefined()
  expect(chip.flash.subarray(0x1_ff80, 0x1_ff80 + 300)).toEqual(PROGRAM)
  expect(chip.flash[0]).toBe(0xff)
})
