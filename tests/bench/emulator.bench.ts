import { avrInstruction, CPU } from 'avr8js'
import { LiveClock, STEP_MS } from '@shared/tasks/live-clock'
import { report } from '../support/bench'
import { buildDesign, starterOn } from '../support/build'

const NIGHT_MS = Date.UTC(2031, 0, 15, 1)
const LIVE_SECONDS = 5

async function cpuSeconds(work: () => unknown): Promise<number> {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}

/** Every cycle executed, with no parts on the pins. */
function runPlainAvr8js(flash: Uint8Array, cycles: number): void {
  const program = new Uint16Array(0x4000)
  new Uint8Array(program.buffer).set(flash)
  const cpu = new CPU(program)
  while (cpu.cycles < cycles) {
    avrInstruction(cpu)
    cpu.tick()
  }
}

for (const [board, clockHz] of [
  ['attiny85', 8e6],
  ['uno', 16e6],
] as const) {
  const design = await starterOn('word-de', board)
  const firmware = await buildDesign(design)
  const plainSeconds = await cpuSeconds(() => runPlainAvr8js(firmware.flash, clockHz))
  for (const dithering of [false, true]) {
    Object.assign(design.display, { dithering })
    const program = await buildDesign(design)
    const live = await LiveClock.start({
      design,
      program,
      utcMs: NIGHT_MS,
      isHeld: true,
      inputs: {},
    })
    const seconds = await cpuSeconds(() => {
      for (let ms = 0; ms < LIVE_SECONDS * 1000; ms += STEP_MS) live.advance(STEP_MS)
    })
    report({
      name: `word-de, ${board}: real time${dithering ? ', dithering' : ''}`,
      value: (100 * seconds) / LIVE_SECONDS,
      unit: '% CPU',
      goal: { atMost: 50 },
      peer: dithering ? undefined : { name: 'plain avr8js', value: 100 * plainSeconds },
    })
  }
}
