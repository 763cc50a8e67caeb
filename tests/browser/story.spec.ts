import { readFileSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { plugIn } from '../support/board/board'
import { createSandbox } from '../support/cli'
import { faceEditor } from '../support/face-editor'
import { livePreview } from '../support/live'
import { takePicture } from '../support/picture'
import { openWorkbench } from '../support/workbench'

const UPPER = [0, 0, 1, 0.45]
const LOWER = [0, 0.55, 1, 1]
const isBright = ({ grey }) => grey > 200
const isBlue = ({ rgb: [red, , blue] }) => blue > 180 && blue > red + 60
const timeInTokyo = () =>
  new Date().toLocaleTimeString('en-GB', { timeZone: 'Asia/Tokyo', timeStyle: 'short' })

it('takes a German word clock from the gallery to a flashed Uno', async () => {
  const sandbox = createSandbox()
  onTestFinished(() => sandbox.remove())
  const port = sandbox.path('tty')
  Object.assign(sandbox.env, { CLOCKWRIGHT_PORTS: port })
  const { page, errors, chooseFile, shortcut, close } = await openWorkbench({ sandbox })
  onTestFinished(close)
  const [face, live] = [faceEditor(page), livePreview(page)]
  const count = async (test, area) => (await takePicture(page)).pixels(area).filter(test).length
  const session = await page.context().newCDPSession(page)
  await session.send('Emulation.setTimezoneOverride', { timezoneId: 'Asia/Tokyo' })

  // Pick the clock: it glows with the present time.
  await page.getByRole('button', { name: /^German word clock/ }).click()
  await expect
    .poll(async () => (await page.getByTestId('time').innerText()) === timeInTokyo())
    .toBe(true)

  // Drag through the day. ACHT is in the last row, and HALB VIER in the third.
  await face.setTime(8, 0)
  expect(await face.phrase()).toBe('ACHT')
  await expect.poll(() => count(isBright, UPPER)).toBe(0)
  await expect.poll(() => count(isBright, LOWER)).toBeGreaterThan(100)
  await face.setTime(15, 30)
  expect(await face.phrase()).toBe('HALB VIER')
  await expect.poll(() => count(isBright, LOWER)).toBe(0)
  expect(await count(isBright, UPPER)).toBeGreaterThan(100)

  // Change letters, which breaks VOR, and move the word after them.
  await face.type(8, 'gvor')
  await expect.poll(face.problems).toMatch(/error:.*VOR/s)
  await face.chooseWord('VOR')
  await face.drag(9, 11)
  await expect.poll(face.problems).not.toContain('error:')

  // Pick blue, then red, and undo the red.
  await face.openPage('Colour')
  expect(await count(isBlue)).toBe(0)
  await page.getByRole('radio', { name: /^Colour 10,/ }).click()
  await page.getByRole('radio', { name: /^Colour 3,/ }).click()
  await shortcut('Z')
  await expect.poll(() => count(isBlue, UPPER)).toBeGreaterThan(100)

  // Plug in an Uno and press Flash. The design is for an ATtiny, so it offers to move.
  const board = await plugIn('uno', port)
  onTestFinished(board.unplug)
  await page.getByRole('button', { name: /^Port: .*tty/ }).waitFor()
  await live.proof.getByText('1440 of 1440').waitFor()
  await live.press('Flash')
  await live.press('Continue')
  await page.getByRole('button', { name: /^Flash as .*Uno/ }).click()
  await live.press('Done')

  const path = sandbox.path('Küche.clock.json')
  await chooseFile(path, () => live.press('Save'))
  await expect.poll(() => page.title()).toBe('Küche.clock.json – Clockwright')
  const saved = JSON.parse(readFileSync(path, 'utf8'))
  expect(saved).toMatchObject({ board: 'uno', timezone: 'Asia/Tokyo', display: { colour: 9 } })
  expect(saved.display.words.find(({ id }) => id === 'VOR').cells).toEqual([9, 10, 11])

  // The clock on the desk has the computer's time, and shows it.
  const { times } = await sandbox.json('show', path, '--day')
  const isRight = async () => {
    const cells = times[timeInTokyo()].flatMap((word) => word.cells).sort((a, b) => a - b)
    return String((await board.state()).litLeds) === String(cells)
  }
  await expect.poll(isRight).toBe(true)
  expect(Math.abs((await board.state()).rtcUtcMs - Date.now())).toBeLessThan(30_000)
  expect(errors).toEqual([])
})
