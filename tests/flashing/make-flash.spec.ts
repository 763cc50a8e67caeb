/** `make flash` of the exported source, with the real avrdude. */
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it, onTestFinished } from 'vitest'
import { programmerBoard } from '@shared/core/flashing/models/boards'
import type { Design } from '@shared/design/schema'
import { plugInModel } from '../support/board/board'
import { buildDesign, starterOn } from '../support/build'
import { modelChip } from '../support/model-bench'
import { sourceOf } from '../support/mutants'
import { asciiScratchFolder, scratchFolder } from '../support/scratch'

const makeFlash = (design: Design, ...args: string[]) =>
  promisify(execFile)('make', ['flash', ...args], { cwd: scratchFolder(sourceOf(design)) })

it('writes a bare chip through ArduinoISP, and leaves its fuses alone', async () => {
  const design = await starterOn('dimmer', 'attiny85')
  const chip = modelChip('attiny85')
  chip.flash.fill(0)
  const settings = { ...chip.settings }
  const model = programmerBoard('arduino-isp', chip)
  const { port, unplug } = await plugInModel(model, 19_200, `${asciiScratchFolder()}/tty`)
  onTestFinished(unplug)
  await makeFlash(design, `PORT=${port}`)
  const { flash } = await buildDesign(design)
  expect([chip.flash.subarray(0, flash.length), chip.settings]).toEqual([flash, settings])
})

it.each([
  ['dimmer', 'uno', 'PORT=COM4', '-p atmega328p -c arduino -P "COM4" -b 115200 -D -U'],
  ['dimmer', 'pro-mini-8mhz', 'PORT=COM4', '-c arduino -P "COM4" -b 57600 -D -U'],
  ['dimmer', 'uno', 'PROGRAMMER=usbasp', '-c usbasp -U'],
  ['movement', 'attiny45', 'PORT=', '-p attiny45 -c usbasp -B 250 -U'],
] as const)('calls avrdude for a %s on the %s, with %s', async (id, board, setting, wanted) => {
  const { stdout } = await makeFlash(await starterOn(id, board), '--dry-run', setting)
  expect(stdout.replace(/ +/g, ' ')).toContain(wanted)
})

it('asks for the port, and does not guess one', async () => {
  const flashing = makeFlash(await starterOn('dimmer', 'uno'), '--dry-run')
  await expect(flashing).rejects.toThrow('Name the serial port')
})
