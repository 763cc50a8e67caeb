import { existsSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { useBrokenCompiler } from '../support/broken-compiler'
import { livePreview } from '../support/live'
import { sandboxForTest } from '../support/scratch'
import { openWorkbench } from '../support/workbench'

it('refuses a dark clock, names its compiler, and flashes it when told to', async () => {
  const sandbox = sandboxForTest()
  const gcc = await useBrokenCompiler(sandbox, 'dark')
  const { page, errors, close } = await openWorkbench({ starter: 'word-de', sandbox, webgl: false })
  onTestFinished(close)
  const { press } = livePreview(page)
  const isWritten = () => existsSync(sandbox.path('.data/settings/simulated-board.json'))

  await press('Flash')
  const refusal = await page.getByRole('dialog').getByRole('alert').innerText()
  expect(refusal).toContain('The firmware fails on the emulator, so nothing was written.')
  expect(refusal).toContain(gcc)
  expect(refusal).not.toContain('--')
  expect(isWritten()).toBe(false)

  await press('Flash all the same')
  await page.getByRole('dialog').getByText('Wrote and verified').waitFor()
  expect(isWritten()).toBe(true)

  await press('Done')
  await press('Flash')
  await page.getByRole('button', { name: 'Flash all the same' }).waitFor()
  expect(errors).toEqual([])
})

it('lets the window’s proof count for a flash', async () => {
  const sandbox = sandboxForTest()
  const { page, close } = await openWorkbench({ starter: 'word-de', sandbox, webgl: false })
  onTestFinished(close)
  await livePreview(page).proof.getByText('1440 of 1440').waitFor()
  await expect.poll(() => existsSync(sandbox.path('.data/settings/proofs.json'))).toBe(true)
  const flashed = await sandbox.json('flash', 'clock.clock.json', '--port', 'simulated')
  expect(flashed.checkedBy).toBe('proof')
})
