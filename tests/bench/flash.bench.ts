// Whole process against whole process: each writes 8,000 bytes to a fresh board, and reads them back.
import { deepStrictEqual } from 'node:assert'
import { execFile } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { median, report } from '../support/bench'
import { plugIn, type BoardKind } from '../support/board/board'
import { createSandbox } from '../support/cli'
import { writeProgram } from '../support/images'

const BYTES = 8000
/** ArduinoISP blinks when it gets power. */
const SETTLE_MS = 700

const CASES: [kind: BoardKind, board: string, avrdude: string, runs: number, goal: number][] = [
  ['uno', 'uno', '-c arduino -p m328p -b 115200 -D', 3, 0.9],
  ['old-nano', 'nano', '-c arduino -p m328p -b 57600 -D', 3, 1],
  ['pro-mini', 'pro-mini-8mhz', '-c arduino -p m328p -b 57600 -D', 1, 1],
  ['mega', 'mega', '-c wiring -p m2560 -b 115200 -D', 3, 1],
  ['arduino-isp', 'attiny85', '-c stk500v1 -p t85 -b 19200', 1, 1],
]

for (const [kind, board, flags, runs, goal] of CASES) {
  const sandbox = createSandbox()
  const [port, file] = [sandbox.path('tty'), sandbox.path('a.hex')]
  const program = writeProgram(file, BYTES)

  async function seconds(flash: () => Promise<unknown>): Promise<number> {
    const plugged = await plugIn(kind, port)
    try {
      await sleep(SETTLE_MS)
      const startMs = performance.now()
      await flash()
      const tookMs = performance.now() - startMs
      deepStrictEqual((await plugged.state()).flash.subarray(0, BYTES), program)
      return tookMs / 1000
    } finally {
      await plugged.unplug()
    }
  }

  const avrdudeArgs = [...flags.split(' '), '-P', port, '-U', `flash:w:${file}:i`]
  const ours: number[] = []
  const theirs: number[] = []
  for (let run = 0; run < runs; run++) {
    ours.push(await seconds(() => sandbox.json('flash', file, '--board', board, '--port', port)))
    theirs.push(await seconds(() => promisify(execFile)('avrdude', avrdudeArgs)))
  }
  const times = (value: number[]) => `${value.map((each) => each.toFixed(1)).join(', ')} s`
  console.log(`          ${kind}: ${times(ours)}; avrdude: ${times(theirs)}`)
  const value = median(ours) / median(theirs)
  report({ name: `Flashing ${kind}, against avrdude`, value, unit: '×', goal: { atMost: goal } })
  await sandbox.remove()
}
