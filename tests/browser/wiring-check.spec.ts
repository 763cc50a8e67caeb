import { expect, it, onTestFinished } from 'vitest'
import { pickAt, pickBounds } from '@shared/core/geometry/pick'
import { displayOf } from '@shared/design/displays'
import { loadStarter } from '@shared/design/starters'
import { plugIn } from '../support/board/board'
import { createSandbox } from '../support/cli'
import { livePreview } from '../support/live'
import { openTab } from '../support/tour'
import { openWorkbench } from '../support/workbench'

async function openCheck(options) {
  const { page, close } = await openWorkbench({ ...options, webgl: false })
  onTestFinished(close)
  await page.getByRole('tab', { name: 'Panel' }).click()
  await page.getByRole('button', { name: 'Check wiring' }).click()
  return page
}

/** Answers each question with the cell that `look` gives, until there is a result. */
async function runCheck(page, look) {
  const question = page.getByRole('status', { name: 'Wiring check' })
  const cells = page.getByRole('group', { name: 'Where the LED lights' }).getByRole('button')
  await page.getByRole('button', { name: 'Start' }).click()
  while (await question.isVisible()) {
    await cells.first().and(page.locator(':enabled')).waitFor()
    const cell = await look(await question.innerText())
    if (cell === undefined) await page.getByRole('button', { name: 'Nothing is lit' }).click()
    else await cells.nth(cell).click()
  }
}

it("works out an ATtiny's panel from what its button lights", async () => {
  const page = await openCheck({ starter: 'word-de' })
  // From the bottom right, up the last column and down the next, with one spare LED at each turn.
  let led = 0
  await runCheck(page, (question) => {
    led += /once/.test(question) ? 1 : Number(/(\d+) times/.exec(question)?.[1] ?? 0)
    const [line, step] = [Math.floor(led / 9), led % 9]
    return step === 8 || line > 7 ? undefined : (line % 2 ? step : 7 - step) * 8 + 7 - line
  })
  await page.getByRole('button', { name: 'Use this wiring' }).click()
  await page.getByRole('img', { name: 'First LED at bottom right, in columns, zigzag' }).waitFor()
  expect(await page.getByLabel('Spare at turns').inputValue()).toBe('1')
})

it("works out an Uno's panel through its serial port", async () => {
  const sandbox = createSandbox()
  onTestFinished(() => sandbox.remove())
  const board = await plugIn('uno', sandbox.path('tty'))
  onTestFinished(board.unplug)
  Object.assign(sandbox.env, { CLOCKWRIGHT_PORTS: board.port })
  const { path } = await sandbox.json('new', 'word-de', 'clock.json', '--board', 'uno')
  await sandbox.json('flash', path, '--port', board.port)
  const page = await openCheck({ sandbox, design: path })
  // The 64 LEDs that the chip drives are in rows from the bottom left, each left to right.
  await runCheck(page, async () => {
    const [led, ...others] = (await board.state()).litLeds
    expect(others).toEqual([])
    return led < 64 ? (7 - Math.floor(led / 8)) * 8 + (led % 8) : undefined
  })
  await page.getByText('First LED at bottom left, in rows, all the same way.').waitFor()
  await expect.poll(async () => (await board.state()).litLeds.length).toBeGreaterThan(2)
})

/** The cells of the flat preview that hold a bright pixel. */
async function litCells(page, face) {
  const spots = await page.locator('.flat-face canvas').evaluate((canvas) => {
    const { width, height } = canvas
    const { data } = canvas.getContext('2d').getImageData(0, 0, width, height)
    const bright = [...Array(width * height).keys()].filter((at) => data[4 * at + 1] > 170)
    return bright.map((at) => [(at % width) / width - 0.5, 0.5 - Math.floor(at / width) / height])
  })
  const bounds = pickBounds(face)
  const cells = spots.map(([x, y]) => pickAt(bounds, [x * face.widthMm, y * face.heightMm]))
  return [...new Set(cells)].filter((cell) => cell !== undefined)
}

it("lights the simulated board's LEDs in the preview, by a button or by its UART", async () => {
  const design = await loadStarter('word-de')
  const face = displayOf(design).face(design)
  const { page, close } = await openWorkbench({ starter: 'word-de', webgl: false })
  onTestFinished(close)
  await livePreview(page).holdAt(12, 25)
  await page.getByRole('tab', { name: 'Panel' }).click()
  await page.getByRole('switch', { name: 'Zigzag' }).check()

  for (const board of ['attiny85', 'uno']) {
    await openTab(page, 'Hardware')
    await page.getByRole('main').getByRole('combobox', { name: 'Board' }).selectOption(board)
    await openTab(page, 'Face')
    await page.getByRole('button', { name: 'Check wiring' }).click()
    await page.getByRole('combobox', { name: 'Clock' }).selectOption('Simulated board')
    await runCheck(page, async (question) => {
      const led = Number(/LED (\d+)/.exec(question)[1])
      const row = Math.floor(led / 8)
      const cells = led < 64 ? [row * 8 + (row % 2 ? 7 - (led % 8) : led % 8)] : []
      await expect.poll(() => litCells(page, face), { message: question }).toEqual(cells)
      return cells[0]
    })
    await page.getByText('First LED at top left, in rows, zigzag.').waitFor()
    await expect.poll(async () => (await litCells(page, face)).length).toBeGreaterThan(8)
  }
})
