import { expect, it } from 'vitest'
import { seededBytes } from '../../../../tests/support/images'
import { modelBench } from '../../../../tests/support/model-bench'
import { TARGETS } from '../targets'
import { arduinoBoard, stockChip } from './boards'

it('loses no byte when timers fire early, as those of Node do', async () => {
  async function bytesSent(earlyMs: number): Promise<number> {
    const { timer, apply, counts } = modelBench(arduinoBoard(stockChip('uno'), 115_200))
    const after = timer.after.bind(timer)
    timer.after = (delayMs, action) => after(delayMs - earlyMs, action)
    const flash = [{ address: 0, bytes: seededBytes(1000, 1) }]
    expect((await apply({ target: TARGETS.uno }, { flash })).failure).toBeUndefined()
    return counts.sent
  }
  expect(await bytesSent(2)).toBe(await bytesSent(0))
})
