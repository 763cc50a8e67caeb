import { expect, it } from 'vitest'
import { VirtualTimer } from '../../../../tests/support/virtual-timer'
import { UserError } from '../../../base/errors'
import { LineFault, Link } from './link'
import type { StreamListener } from './port'

/** A port without DTR, whose openings after the first fail with these codes. */
async function openLink(codes: string[] = [], lateMs = 0) {
  const timer = new VirtualTimer()
  const listeners: StreamListener[] = []
  const link = new Link({
    path: 'COM9',
    timer: { nowMs: () => timer.nowMs(), after: (ms, action) => timer.after(ms + lateMs, action) },
    async open(_, listener) {
      const code = listeners.push(listener) > 1 && codes.shift()
      if (code) throw new UserError('It does not open.', { code })
      return { write() {}, async setBaud() {}, setLines: async () => false, async close() {} }
    },
  })
  await link.openAt(9600)
  return { link, timer, listeners }
}

it('resets a board without DTR by opening its port again, even if the lock lingers', async () => {
  const { link, timer, listeners } = await openLink(['busy', 'busy'])
  await timer.run(link.resetBoard(9600))
  expect([link.isOpen, listeners.length]).toEqual([true, 4])
})

it('takes a port that has gone meanwhile for a pulled cable', async () => {
  const { link, timer } = await openLink(['no-port'])
  await expect(timer.run(link.resetBoard(9600))).rejects.toMatchObject({ code: 'unplugged' })
})

it('looks once more when the computer itself has missed a deadline', async () => {
  async function read(lateMs: number) {
    const { link, timer, listeners } = await openLink([], lateMs)
    timer.after(100 + lateMs + 1, () => listeners[0]!.onBytes(Uint8Array.of(7)))
    return timer.run(link.read(1, 100))
  }
  expect(await read(300)).toEqual(Uint8Array.of(7))
  await expect(read(0)).rejects.toThrow(LineFault)
})
