// A damaged address goes unnoticed where flash is blank, and ArduinoISP then reads on from there.
import { expect, it } from 'vitest'
import { seededBytes } from '../../../tests/support/images'
import { modelBench, modelChip, type Fault } from '../../../tests/support/model-bench'
import { flatten } from '../../base/hex/image'
import type { ChipAccess } from './job'
import { programmerBoard } from './models/boards'
import type { ModelChip } from './models/chip'
import { addressCommand, readCommand } from './protocols/stk500v1'

const BITS = [1, 2, 4, 8, 16, 32, 64, 128]

/**
 * Runs `work` once for each bit flip in each command that seeks `address`, and lists the results.
 */
async function withDamagedSeeks<Result>(
  makeChip: () => ModelChip,
  address: number,
  work: (access: ChipAccess) => Promise<Result>,
) {
  const benchWith = (...faults: Fault[]) =>
    modelBench(programmerBoard('arduino-isp', makeChip()), faults)
  const clean = benchWith()
  await clean.withChip({ chosenVia: 'arduino-isp' }, work)
  const seek = [...addressCommand(address), ...readCommand('flash', 256)]
  const starts = [...clean.sentBytes.keys()].filter((start) =>
    seek.every((byte, index) => clean.sentBytes[start + index] === byte),
  )
  expect(starts).not.toEqual([])
  const results = []
  for (const at of starts.flatMap((start) => [start + 2, start + 3])) {
    for (const mask of BITS) {
      const bench = benchWith({ kind: 'flip', at, mask })
      results.push(await bench.withChip({ chosenVia: 'arduino-isp' }, work))
    }
  }
  return results
}

it.each([
  ['follows blank flash', 600, 0],
  ['is followed by blank flash', 0, 256],
])('a backup holds a program that %s', async (_, start, soughtAddress) => {
  function makeChip(): ModelChip {
    const chip = modelChip('attiny45')
    chip.flash.set(seededBytes(300, 'old'), start)
    return chip
  }
  const results = await withDamagedSeeks(makeChip, soughtAddress, async (access) => {
    const { flash } = await access.read(['flash'], () => {})
    return Buffer.compare(flatten(flash, 4096), makeChip().flash) === 0
  })
  expect(results.filter(({ result }) => result !== true)).toEqual([])
})

it('a bootloader that follows blank flash is not erased unasked', async () => {
  function makeNano(): ModelChip {
    const chip = modelChip('atmega328p', { low: 0xff, high: 0xda })
    chip.flash.set(seededBytes(500, 'optiboot'), 0x7e00)
    return chip
  }
  const flash = [{ address: 0, bytes: seededBytes(64, 'new') }]
  const results = await withDamagedSeeks(makeNano, 0x7800, (access) =>
    access.apply({ flash }, () => {}),
  )
  expect(results.filter(({ failure }) => failure?.code !== 'erases-bootloader')).toEqual([])
})
