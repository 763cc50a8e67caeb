import { expect, test } from 'vitest'
import type { EmulatedClock } from '@shared/core/emulator/clock'
import { emulateClock } from '@shared/tasks/emulate'
import { buildDesign, starterOn } from '../support/build'
import { Simulation } from '../support/simavr/simulation'

const START_MS = Date.UTC(2031, 0, 15, 12, 24, 10)

/** As the bytes go down the wire: green, red, blue. */
function ledsOf(clock: EmulatedClock): number[] {
  const frame = clock.look()
  return Array.from(frame, (_, at) => Math.round(255 * frame[at + [1, -1, 0][at % 3]!]!))
}

test.each(['attiny85', 'uno'] as const)(
  'the same HEX lights the same LEDs on %s',
  async (board) => {
    const design = await starterOn('word-de', board)
    const firmware = await buildDesign(design)
    const ours = await emulateClock(design, firmware)
    const theirs = new Simulation(design, firmware.flash)
    const seen = new Set<string>()

    async function compareAfter(ms: number): Promise<void> {
      ours.run(ms)
      const { eeprom } = await theirs.run(ms + 80)
      expect(ledsOf(ours)).toEqual(theirs.leds)
      expect([...ours.eeprom.subarray(0, eeprom.length)]).toEqual(eeprom)
      seen.add(theirs.leds.join())
    }

    // Every five-minute phrase, by day and by night.
    for (let step = 0; step < 12; step++) {
      const utcMs = START_MS + step * 65 * 60_000
      ours.setTime(utcMs)
      theirs.setUtc(utcMs)
      await compareAfter(step === 0 ? 1500 : 700)
    }
    for (const button of ['hourButton', 'minuteButton', 'colourButton']) {
      ours.press(button)
      ours.run(100)
      await theirs.press(button)
      await compareAfter(700)
    }
    expect(ours.fault).toBeUndefined()
    expect(seen.size).toBe(15)
    const minute = new Date(ours.rtc.utcMs!).toISOString().slice(0, 16)
    expect(await theirs.readUtc()).toContain(minute)
  },
)

test('both give the same answers on the UART', async () => {
  const design = await starterOn('word-de', 'uno')
  const firmware = await buildDesign(design)
  const ours = await emulateClock(design, firmware)
  const theirs = new Simulation(design, firmware.flash)
  ours.run(500)
  await theirs.run(500)
  for (const line of ['WHO\n', 'SET TIME=13:25\n', 'nonsense\n']) {
    let answer = ''
    ours.onSerial = (byte) => (answer += String.fromCharCode(byte))
    ours.sendSerial(line)
    ours.run(line.length * 1.3 + 150)
    expect(answer).toMatch(/\n$/)
    expect(answer).toBe(await theirs.ask(line))
  }
  ours.run(700)
  await theirs.run(700)
  expect(ledsOf(ours)).toEqual(theirs.leds)
})
