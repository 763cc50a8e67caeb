import { expect, it } from 'vitest'
import { modelBench, modelChip } from '../../../tests/support/model-bench'
import type { ChipAccess } from './job'
import { arduinoBoard, stockChip, idleProgram, programmerBoard } from './models/boards'
import type { ModelBoard } from './models/port'
import { arduinoIspSketch } from './models/arduino-isp'
import type { ConnectOptions } from './open-chip'
import { TARGETS } from './targets'

const identify = (board: ModelBoard, options: Partial<ConnectOptions> = {}) =>
  modelBench(board).withChip(
    options,
    async ({ chip, route }: ChipAccess) => `${chip.title}, ${route.title}`,
  )

/** An Uno with the sketch and no capacitor: its vectors and its text, as the IDE lays them out. */
function resettingProgrammer(): ModelBoard {
  const uno = stockChip('uno')
  uno.flash.fill(0, 0, 4400)
  for (let vector = 0; vector < 26; vector++) {
    uno.flash.set([0x0c, 0x94, [0, 16, 18, 19].includes(vector) ? vector : 0x90, 0], 4 * vector)
  }
  uno.flash.set(new TextEncoder().encode('AVR ISP'), 4349)
  return arduinoBoard(uno, 115_200, (uart) => arduinoIspSketch(uart, modelChip('attiny85')))
}

it.each([
  ['ATmega328P, Optiboot', () => arduinoBoard(stockChip('uno'), 115_200)],
  ['ATmega328P, the old Arduino bootloader', () => arduinoBoard(stockChip('nano'), 57_600)],
  ["ATmega2560, the Mega's bootloader", () => arduinoBoard(stockChip('mega'), 115_200)],
  ['ATtiny45, Arduino as ISP', () => programmerBoard('arduino-isp', modelChip('attiny45'))],
  ['ATtiny84, an STK500v2 programmer', () => programmerBoard('stk500v2', modelChip('attiny84'))],
  ['ATtiny85, Arduino as ISP', resettingProgrammer],
])('finds %s with no hint', async (expected, board) => {
  expect(await identify(board())).toMatchObject({ result: expected })
})

it('is quicker with a rate that it remembers, and not misled by one', async () => {
  const target = TARGETS.nano
  const remembered = { via: 'bootloader', baud: 57_600 } as const
  const first = await identify(arduinoBoard(stockChip('nano'), 57_600), { target })
  const later = await identify(arduinoBoard(stockChip('nano'), 57_600), { target, remembered })
  expect(first.seconds - later.seconds).toBeGreaterThan(0.5)
  const swapped = await identify(arduinoBoard(stockChip('nano'), 115_200), { target, remembered })
  expect(swapped.result).toContain('Optiboot')
})

it('tells ArduinoISP from the bootloader of the board that runs it', async () => {
  const found = async (options: Partial<ConnectOptions>) => {
    const { result, failure } = await identify(resettingProgrammer(), options)
    return result ?? failure?.code
  }
  expect(await found({ chosenVia: 'arduino-isp' })).toBe('ATtiny85, Arduino as ISP')
  expect(await found({ target: TARGETS.uno })).toBe('runs-arduino-isp')
  expect(await found({ chosenVia: 'bootloader' })).toBe('ATmega328P, Optiboot')
})

const urboot: ModelBoard = {
  resetsOnDtr: true,
  *start(uart) {
    uart.baud = 115_200
    for (;;) if ((yield* uart.get()) === 0x20) uart.put(0xa0, 0x77)
  },
}

const echoingBoard: ModelBoard = {
  resetsOnDtr: false,
  *start(uart) {
    for (;;) uart.put(yield* uart.get(), 0x14)
  },
}

it.each([
  ['found-bootloader', () => arduinoBoard(stockChip('uno'), 115_200), { chosenVia: 'arduino-isp' }],
  [
    'found-programmer',
    () => programmerBoard('arduino-isp', stockChip('attiny85')),
    { target: TARGETS.uno },
  ],
  ['no-target', () => programmerBoard('arduino-isp'), {}],
  ['no-target', () => programmerBoard('stk500v2'), { chosenVia: 'stk500v2' }],
  ['no-answer', () => ({ resetsOnDtr: true, start: idleProgram }), {}],
  ['no-answer', () => echoingBoard, {}],
  ['urboot', () => urboot, {}],
] as const)('names %s within 15 s', async (code, board, options) => {
  const { failure, seconds } = await identify(board(), options)
  expect(failure?.code).toBe(code)
  expect(seconds).toBeLessThan(15)
})

it('waits for the reset button of a board with no DTR wire', async () => {
  const uno = arduinoBoard(stockChip('uno'), 115_200)
  const pressedLate: ModelBoard = {
    resetsOnDtr: false,
    *start(uart) {
      // Each sync is two bytes, and two are sent a second.
      yield* uart.take(30)
      yield* uno.start(uart)
    },
  }
  const { result } = await identify(pressedLate, { target: TARGETS.uno, waitForReset: true })
  expect(result).toContain('Optiboot')
})
