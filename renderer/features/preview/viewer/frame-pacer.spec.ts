import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { FramePacer } from './frame-pacer'

beforeEach(() => {
  vi.useFakeTimers()
  vi.stubGlobal('requestAnimationFrame', (run: () => void) => setTimeout(run, 16))
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

function pacerTaking(fullMs: number) {
  const scales: number[] = []
  const report = vi.fn()
  const draw = (scale: number) => {
    scales.push(scale)
    return new Promise<void>((resolve) => setTimeout(resolve, fullMs * scale * scale))
  }
  return { pacer: new FramePacer({ draw, report }), scales, report }
}

async function drag(pacer: FramePacer) {
  for (let move = 0; move < 100; move++) {
    pacer.request()
    await vi.advanceTimersByTimeAsync(16)
  }
  await vi.runAllTimersAsync()
}

it('draws once for many changes at a time, and then rests', async () => {
  const { pacer, scales, report } = pacerTaking(100)
  for (let change = 0; change < 5; change++) pacer.request()
  await vi.runAllTimersAsync()
  expect(scales).toEqual([1])
  expect(report).toHaveBeenLastCalledWith(1, true)
})

it('gets coarser through a slow drag, and ends with a full picture', async () => {
  const { pacer, scales, report } = pacerTaking(160)
  await drag(pacer)
  expect(scales.slice(-2)).toEqual([0.5, 1])
  expect(report).toHaveBeenLastCalledWith(scales.length, true)
})

it('stays sharp where drawing is quick', async () => {
  const { pacer, scales } = pacerTaking(5)
  await drag(pacer)
  expect(new Set(scales)).toEqual(new Set([1]))
})

it('draws nothing once it is stopped', async () => {
  const { pacer, scales } = pacerTaking(5)
  pacer.request()
  pacer.stop()
  await drag(pacer)
  expect(scales).toEqual([])
})
