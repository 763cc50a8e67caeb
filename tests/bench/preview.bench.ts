import { medianMs, report } from '../support/bench'
import { previewCanvas } from '../support/picture'
import { openWorkbench } from '../support/workbench'

const DRAG_MS = 3000

// Without a compiler, no emulator competes for the processor that stands in for a graphics card.
const workbench = await openWorkbench({ starter: 'word-de', env: { PATH: '' } })
const { page } = workbench
const drawn = async () => Number(await previewCanvas(page).getAttribute('data-drawn'))
const settled = () => page.locator('canvas[data-settled="true"]').waitFor()

/** Asks for a turn on every screen refresh, and counts the pictures that arrive. */
async function picturesPerSecond(): Promise<number> {
  const before = await drawn()
  await previewCanvas(page).evaluate(async (canvas, lastingMs) => {
    const endMs = performance.now() + lastingMs
    for (let turn = 0; performance.now() < endMs; turn++) {
      canvas.dispatchEvent(
        new KeyboardEvent('keydown', { key: turn % 2 ? 'ArrowLeft' : 'ArrowRight' }),
      )
      await new Promise(requestAnimationFrame)
    }
  }, DRAG_MS)
  return (1000 * ((await drawn()) - before)) / DRAG_MS
}

try {
  for (const scene of ['Workbench', 'Dark room']) {
    await page.getByRole('radio', { name: scene }).click()
    if (scene === 'Dark room') await page.getByTestId('verdict').waitFor()
    await settled()
    const name = `${scene}, software WebGL`
    report({
      name: `${name}: turning`,
      value: await picturesPerSecond(),
      unit: 'fps',
      goal: { atLeast: 10 },
    })
    await settled()
    const value = await medianMs(async (run) => {
      await page.getByLabel('Time of day').fill(String(60 * run + 20))
      await settled()
    })
    report({ name: `${name}: a new time, sharp`, value, unit: 'ms', goal: { atMost: 1000 } })
  }
} finally {
  await workbench.close()
}
