// A damaged address goes unnoticed where flash is blank, and ArduinoISP then reads on from there.
import { expect, it } from 'vitest'
import { seededBytes } from '../../../tests/support/images'
import { modelBench, modelChip, type Fault } from '../../../tests/support/model-bench'
import { flatten } from '../../base/hex/image'
import type { Access } from './job'
import { programmer } from './models/boards'
import type { ModelChip } from './models/chip'
import { addressCommand, readCommand } from './protocols/stk500v1'

const BITS = [1, 2, 4, 8, 16, 32, 64, 128]

/** The work's endings with each bit flipped in turn, in each command that seeks `address`. */
async function withDamagedSeeks<Result>(
  makeChip: () => ModelChip,
  address: number,
  work: (access: Access) => Promise<Result>,
) {
  const benchWith = (...faults: Fault[]) =>
    modelBench(programmer('arduino-isp', makeChip()), faults)
  const clean = benchWith()
  await clean.visit({ chosenVia: 'arduino-isp' }, work)
  const seek = [...addressCommand(address), ...readCommand('flash', 256)]
  const starts = [...clean.sentBytes.keys()].filter((start) =>
    seek.every((byte, index) => clean.sentBytes[start + index] === byte),
  )
  expect(starts).not.toEqual([])
  const endings = []
  for (const at of starts.flatMap((start) => [start + 2, start + 3])) {
    for (const mask of BITS) {
      const bench = benchWith({ kind: 'flip', at, mask })
      endings.push(await bench.visit({ chosenVia: 'arduino-isp' }, work))
    }
  }
  return endings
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
  const endings = await withDamagedSeeks(makeChip, soughtAddress, async (access) => {
    const { flash } = await access.read(['flash'], () => {})
    return Buffer.compare(flatten(flash, 4096), makeChip().flash) === 0
  })
  expect(endings.filter(({ result }) => result !== true)).toEqual([])
})

it('a bootloader that follows blank flash is not erased unasked', async () => {
  function makeNano(): ModelChip {
    const chip = modelChip('atmega328p', { low: 0xff, high: 0xda })
    chip.flash.set(seededBytes(500, 'optiboot'), 0x7e00)
    return chip
  }
  const flash = [{ address: 0, bytes: seededBytes(64, 'new') }]
  const endings = await withDamagedSeeks(makeNano, 0x7800, (access) =>
    access.apply({ flash }, () => {}),
  )
  expect(endings.filter(({ failure }) => failure?.code !== 'erases-bootloader')).toEqual([])
})
