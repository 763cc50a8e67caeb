import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadStarter, withBoard } from '../../design/starters'
import { emulateClock } from '../../tasks/emulate'
import type { Circuit } from './circuit'
import { EmulatedClock } from './clock'

const design = await loadStarter('word-de')
/** Enables idle sleep and interrupts, and sleeps for good: LDI, OUT MCUCR, SEI, SLEEP. */
const ASLEEP = new Uint8Array(Uint16Array.of(0xe200, 0xbf05, 0x9478, 0x9588).buffer)

test.each(['attiny85', 'uno'] as const)(
  'any bytes run, or end in a fault, on %s',
  async (board) => {
    const words = fc.uint16Array({ minLength: 200, maxLength: 400 })
    const property = fc.asyncProperty(words, async (random) => {
      const flash = new Uint8Array(random.buffer)
      const clock = await emulateClock(withBoard(design, board), { flash })
      clock.run(5)
      expect(clock.nowMs).toBeCloseTo(5, 2)
      expect(clock.readLight().every(Number.isFinite)).toBe(true)
    })
    await fc.assert(property, { seed: 3, numRuns: 150 })
  },
)

test('a program that is too big for the chip is refused', async () => {
  await expect(emulateClock(design, { flash: new Uint8Array(9000) })).rejects.toThrow(/too big/)
})

test("a display's own parts get the true time, their inputs, and a memory that outlasts a power cut", async () => {
  const { emulation, display } = await emulateClock(design, { flash: ASLEEP })
  function wire(circuit: Circuit): void {
    const { kept } = circuit
    kept.set('starts', (kept.get('starts') ?? 0) + 1)
    circuit.onInput('width', (width) => circuit.measure('width', () => width))
    circuit.measure('starts', () => kept.get('starts')!)
    circuit.measure('utcMs', () => circuit.utcMs)
  }
  const clock = new EmulatedClock(design, { flash: ASLEEP }, { ...emulation, wire }, display)
  clock.setTime(2e12)
  clock.setInput('width', 2)
  clock.rtc.loseTime()
  clock.powerOff()
  clock.run(1000)
  clock.powerOn()
  clock.run(9000)
  expect(clock.measure()).toEqual({ width: 2, starts: 2, utcMs: 2e12 + 10_000 })
  expect(clock.fault).toBeUndefined()
})
