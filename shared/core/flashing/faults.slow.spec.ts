import { describe, expect, it } from 'vitest'
import { seededBytes } from '../../../tests/support/images'
import { modelBench, modelChip, type Fault } from '../../../tests/support/model-bench'
import { flatten, type Image } from '../../base/hex/image'
import type { FlashJob } from './job'
import { arduinoBoard, stockChip, programmerBoard } from './models/boards'
import { arduinoIspSketch } from './models/arduino-isp'
import type { ModelUart } from './models/uart'
import type { ConnectOptions } from './open-chip'
import { addressCommand, readCommand } from './protocols/stk500v1'
import type { Via } from './route'
import { TARGETS, type TargetId } from './targets'

/** FAULT_CASES=100000 injects a fault at every byte. */
const CASES = Number(process.env.FAULT_CASES ?? 40)
const PROGRAM = seededBytes(600, 'new')
const OLD_PROGRAM = seededBytes(900, 'old')
const OLD_EEPROM = seededBytes(6, 'calibration')

function bootloaderCase(id: TargetId, baud: number) {
  const chip = stockChip(id)
  return { chip, board: arduinoBoard(chip, baud), options: { target: TARGETS[id] } }
}

function ispCase(chosenVia: Via, resets = false) {
  const chip = modelChip('attiny45')
  function sketch(uart: ModelUart) {
    // Restarting the sketch releases the target's reset.
    chip.leave()
    return arduinoIspSketch(uart, chip)
  }
  const board = resets
    ? arduinoBoard(stockChip('uno'), 115_200, sketch)
    : programmerBoard(chosenVia, chip)
  return { chip, board, options: { chosenVia } }
}

const ROUTES = {
  Optiboot: () => bootloaderCase('uno', 115_200),
  ATmegaBOOT: () => bootloaderCase('nano', 57_600),
  "the Mega's bootloader": () => bootloaderCase('mega', 115_200),
  ArduinoISP: () => ispCase('arduino-isp'),
  'ArduinoISP without the capacitor': () => ispCase('arduino-isp', true),
  STK500v2: () => ispCase('stk500v2'),
}

/** Flashes over an old program, and lists all that is then not as it should be. */
async function flashWith(route: keyof typeof ROUTES, faults: Fault[], stuckAt?: number) {
  const { chip, board, options } = ROUTES[route]()
  const isIsp = 'chosenVia' in options
  chip.flash.set(OLD_PROGRAM)
  chip.eeprom.set(OLD_EEPROM)
  const before = { flash: chip.flash.slice(), eeprom: chip.eeprom.slice(), ...chip.settings }
  const program = chip.program.bind(chip)
  chip.program = (address, bytes) => {
    program(address, bytes)
    if (stuckAt) chip.flash[stuckAt] = ~PROGRAM[stuckAt]!
  }
  let backup: Image | undefined
  const job: FlashJob = { flash: [{ address: 0, bytes: PROGRAM }] }
  if (isIsp) job.settings = (current) => ({ ...current, low: 0xe2 })
  job.backUp = async (contents) => void (backup = contents)
  const bench = modelBench(board, faults)
  const { failure, seconds } = await bench.apply(options as Partial<ConnectOptions>, job)

  const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0
  const wanted = flatten(job.flash!, isIsp ? chip.flash.length : PROGRAM.length)
  const { low, high, extended, lock } = before
  const checks = {
    flash: same(chip.flash.subarray(0, wanted.length), wanted),
    eeprom: same(chip.eeprom, before.eeprom),
    fuses: `${Object.values(chip.settings)}` === `${[isIsp ? 0xe2 : low, high, extended, lock]}`,
    backup: !isIsp || same(flatten(backup?.flash ?? [], chip.flash.length), before.flash),
    reset: !chip.isProgramming,
  }
  const wrong = Object.entries(checks).flatMap(([name, isRight]) => (isRight ? [] : name))
  return { failure, seconds, wrong, counts: bench.counts, sent: bench.sentBytes, chip }
}

/** Every position, or else that many seeded ones. */
function positions(total: number, count: number, seed: string): number[] {
  if (count >= total) return Array.from({ length: total }, (_, index) => index + 1)
  const numbers = new Uint32Array(seededBytes(4 * count, seed).buffer)
  return Array.from(numbers, (number) => 1 + (number % total))
}

/** Whether that is the upper byte of a page's length. Flipped, it overruns the sketch's buffer. */
const isPageLength = (sent: number[], at: number): boolean =>
  sent.slice(at - 2, at + 2).join() === [0x64, 0, 64, 0x46].join()

it('a flipped length hangs ArduinoISP, which only a reset fixes', async () => {
  async function flipPageLength(route: keyof typeof ROUTES) {
    const { sent } = await flashWith(route, [])
    const at = sent.findLastIndex((_, index) => isPageLength(sent, index))
    return flashWith(route, [{ kind: 'flip', at }])
  }
  expect(await flipPageLength('ArduinoISP without the capacitor')).toMatchObject({
    failure: undefined,
    wrong: [],
  })
  const { failure, wrong } = await flipPageLength('ArduinoISP')
  expect(failure?.fix).toContain("Press its board's reset button")
  expect(wrong).not.toContain('eeprom')
})

it("any damage to ArduinoISP's reads of the EEPROM, or to one that is pipelined, is repaired", async () => {
  const { sent } = await flashWith('ArduinoISP', [])
  const ahead = [...readCommand('flash', 256), ...readCommand('flash', 128)]
  const eeprom = [...addressCommand(0), ...readCommand('eeprom', 256)]
  const bad = []
  for (const run of [eeprom, ahead]) {
    const start = Buffer.from(sent).indexOf(Buffer.from(run))
    expect(start).toBeGreaterThan(0)
    for (let at = start + 1; at <= start + run.length; at++) {
      for (const fault of [
        { kind: 'drop' },
        { kind: 'flip' },
        { kind: 'flip', mask: 1 },
      ] as const) {
        const { failure, wrong } = await flashWith('ArduinoISP', [{ ...fault, at }])
        if (failure || wrong.length > 0) bad.push(`${at}: ${failure?.message} ${wrong}`)
      }
    }
  }
  expect(bad).toEqual([])
})

describe.each(Object.keys(ROUTES) as (keyof typeof ROUTES)[])('through %s', (route) => {
  it.each([
    ['drop', false],
    ['flip', false],
    ['drop', true],
    ['flip', true],
  ] as const)('one %s (in a reply: %s) ends in a verified success', async (kind, isReply) => {
    const { counts, wrong, sent } = await flashWith(route, [])
    expect(wrong).toEqual([])
    const total = isReply ? counts.replied : counts.sent
    const bad = []
    for (const at of positions(total, isReply ? CASES / 2 : CASES, kind + route)) {
      if (route === 'ArduinoISP' && kind === 'flip' && !isReply && isPageLength(sent, at)) continue
      const { failure, wrong } = await flashWith(route, [{ kind, at, isReply }])
      if (failure || wrong.length > 0) bad.push(`${at}: ${failure?.message} ${wrong}`)
    }
    expect(bad).toEqual([])
  })

  it('several faults, in any bits, never end in a success with wrong bytes', async () => {
    const { counts } = await flashWith(route, [])
    const bad = []
    let successes = 0
    const rounds = Math.min(CASES, 2000)
    for (let round = 0; round < rounds; round++) {
      const noise = seededBytes(4, `${route} ${round}`)
      const faults = positions(counts.sent, 4, `${round}`).map((at, index): Fault => ({
        at,
        kind: noise[index]! & 8 ? 'drop' : 'flip',
        isReply: noise[index]! > 200,
        mask: 1 << (noise[index]! & 7),
      }))
      const { failure, wrong } = await flashWith(route, faults)
      if (!failure) successes++
      if (failure ? failure.code === 'internal' : wrong.length > 0) {
        bad.push(`${JSON.stringify(faults)}: ${failure?.detail} ${wrong}`)
      }
    }
    expect(bad).toEqual([])
    expect(successes / rounds).toBeGreaterThan(0.9)
  })

  it('a pulled cable is named at once, and costs no EEPROM', async () => {
    const { counts } = await flashWith(route, [])
    // The last bytes only leave programming mode.
    for (const at of positions(counts.sent - 12, 15, route)) {
      const { failure, seconds, wrong } = await flashWith(route, [{ kind: 'unplug', at }])
      expect(failure?.code).toBe('unplugged')
      expect(seconds).toBeLessThan(15)
      expect(wrong).not.toContain('eeprom')
    }
  })

  it('a stuck cell is named by its address, and the clock fuse is left alone', async () => {
    const { failure, wrong, chip } = await flashWith(route, [], 0x123)
    expect(failure?.message).toContain('the flash cell at 0x0123 does not take its value')
    expect(wrong).not.toContain('reset')
    expect(chip.settings.low).not.toBe(0xe2)
  })
})

it.each(['ATmegaBOOT', "the Mega's bootloader", 'ArduinoISP', 'STK500v2'] as const)(
  'an EEPROM edit through %s changes nothing else, whichever byte is flipped',
  async (route) => {
    async function edit(faults: Fault[]) {
      const { chip, board, options } = ROUTES[route]()
      chip.flash.set(OLD_PROGRAM)
      const bench = modelBench(board, faults)
      const eeprom = [{ address: 4, bytes: Uint8Array.of(0x90, 4) }]
      const { failure } = await bench.apply(options, { eeprom })
      const memories = Buffer.concat([chip.flash.subarray(0, 2048), chip.eeprom]).toString('hex')
      return { sent: bench.counts.sent, state: JSON.stringify([failure, chip.settings, memories]) }
    }
    const clean = await edit([])
    expect(clean.state).toContain('ffffffff9004ffff')
    const bad = []
    for (const at of positions(clean.sent, route === 'ATmegaBOOT' ? Infinity : CASES, route)) {
      if ((await edit([{ kind: 'flip', at }])).state !== clean.state) bad.push(at)
    }
    expect(bad).toEqual([])
  },
)

it('a backup through Optiboot fails if a damaged read has erased a page', async () => {
  const codes = new Set()
  for (let at = 1; at < 60; at++) {
    const { chip, board } = ROUTES.Optiboot()
    chip.flash.set(OLD_PROGRAM)
    const { result, failure } = await modelBench(board, [{ kind: 'flip', at }]).withChip(
      { chosenVia: 'bootloader' },
      (access) => access.read(['flash'], () => {}),
    )
    codes.add(failure?.code)
    if (result) expect(flatten(result.flash)).toEqual(OLD_PROGRAM)
  }
  expect(codes).toEqual(new Set([undefined, 'bad-line']))
})
