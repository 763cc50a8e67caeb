import { expect, test } from 'vitest'
import { displayOf } from '@shared/design/displays'
import { LiveClock, STEP_MS, type LiveUpdate, type LiveSetup } from '@shared/tasks/live-clock'
import { buildDesign, starterOn } from '../support/build'

const utcMs = Date.UTC(2031, 0, 15, 12, 24, 0)
const design = await starterOn('word-de', 'uno')
design.dimming.source = 'sensor'
const program = await buildDesign(design)

const faceAt = (atMs: number, roomLux = 50) =>
  displayOf(design).frame(design, { utcMs: atMs, roomLux })

async function start(setup: Partial<LiveSetup> = {}) {
  const inputs = { roomLux: 50 }
  const live = await LiveClock.start({ design, program, utcMs, isHeld: true, inputs, ...setup })
  const known: LiveUpdate = {}
  function wait(ms: number): LiveUpdate {
    for (let waited = 0; waited < ms; waited += STEP_MS) Object.assign(known, live.advance(STEP_MS))
    return known
  }
  function click(id: string): void {
    for (const isDown of [true, false]) live.execute({ type: 'button', id, isDown })
  }
  return { live, wait, click }
}

test('the first frame is already the face, and nothing more is said while it stays', async () => {
  const { live } = await start()
  expect(live.advance(0).frame).toEqual(faceAt(utcMs))
  expect(live.advance(STEP_MS)).toEqual({})
})

test('a held time stays in its minute, and a running one moves on', async () => {
  const { live, wait } = await start({ utcMs: utcMs + 59_900 })
  expect(wait(130_000).frame).toEqual(faceAt(utcMs))
  live.execute({ type: 'time', utcMs: utcMs + 58_000, isHeld: false })
  expect(wait(3000).frame).toEqual(faceAt(utcMs + 60_000))
})

test('the RTC keeps up through an hour of rest', async () => {
  const { live, wait } = await start({ isHeld: false })
  live.advance(3_600_000)
  expect(live.clock.nowMs).toBeLessThan(1000)
  expect(wait(1000).frame).toEqual(faceAt(utcMs + 3_600_000))
})

test('the room light reaches the sensor', async () => {
  const { live, wait } = await start()
  live.execute({ type: 'input', name: 'roomLux', value: 1 })
  expect(wait(15_000).frame).toEqual(faceAt(utcMs, 1))
})

test('every click counts, however quick, and the new time is reported', async () => {
  const { wait, click } = await start({ isHeld: false })
  for (let clicks = 0; clicks < 3; clicks++) click('hourButton')
  const { frame, setToMs } = wait(2000)
  expect(new Date(setToMs!).toISOString()).toContain('2031-01-15T15:24')
  expect(frame).toEqual(faceAt(setToMs!))
})

test('a power cut keeps the colour and the time, and a flat battery loses the time', async () => {
  const { live, wait, click } = await start()
  click('colourButton')
  const recoloured = wait(3000).frame
  expect(recoloured).not.toEqual(faceAt(utcMs))
  live.execute({ type: 'power', isOn: false })
  expect(Math.max(...wait(200).frame!)).toBe(0)
  live.execute({ type: 'power', isOn: true })
  expect(wait(1500).frame).toEqual(recoloured)

  live.execute({ type: 'flat-battery' })
  const { frame, status } = wait(2500)
  expect(status).toEqual({ isPowered: true, hasLostTime: true })
  expect(frame).not.toEqual(recoloured)
  click('hourButton')
  expect(wait(500).status?.hasLostTime).toBe(false)
})

test("a flashed board's RTC is taken as it is", async () => {
  expect((await start({ rtcUtcMs: null })).wait(200).status?.hasLostTime).toBe(true)
  const rtcUtcMs = utcMs + 3_600_000
  expect((await start({ rtcUtcMs })).wait(200).frame).toEqual(faceAt(rtcUtcMs))
})

test('dithering looks steady, at its mean', async () => {
  const dithered = { ...design, display: { ...design.display, dithering: true } }
  const setup = { design: dithered, program: await buildDesign(dithered), inputs: { roomLux: 0.1 } }
  const { live, wait } = await start(setup)
  const wanted = displayOf(dithered).frame(dithered, { utcMs, roomLux: 0.1 })
  expect(wanted.some((share) => Math.abs(share * 255 - Math.round(share * 255)) > 0.2)).toBe(true)
  wait(200).frame!.forEach((share, at) => expect(share * 255).toBeCloseTo(wanted[at]! * 255, 1))
  expect([live.advance(STEP_MS), live.advance(STEP_MS + 3)]).toEqual([{}, {}])
})
