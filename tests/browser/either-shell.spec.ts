import { readFileSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { firstCell, typeFirstLetter } from '../support/face-editor'
import { openWorkbench } from '../support/workbench'

// Needs no compiler or simulator, so the workflow also runs it in Electron on Windows and macOS.
it('opens, edits, undoes and saves through the shortcuts and dialogs of its shell', async () => {
  const workbench = await openWorkbench({ starter: 'word-de', webgl: false })
  onTestFinished(workbench.close)
  const { page, shortcut, chooseFile, sandbox, design } = workbench
  const copy = sandbox.path('Küche und Bad.clock.json')

  await typeFirstLetter(page, 'X')
  await shortcut('Z')
  await firstCell(page, 'F').waitFor()
  await shortcut('Shift+Z')
  await firstCell(page, 'X').waitFor()
  await chooseFile(copy, () => shortcut('Shift+S'))
  await expect.poll(() => page.title()).toMatch(/^Küche und Bad/)
  expect(readFileSync(copy, 'utf8')).not.toBe(readFileSync(design!, 'utf8'))

  await chooseFile(design!, () => shortcut('O'))
  await firstCell(page, 'F').waitFor()
  await chooseFile(copy, () => shortcut('O'))
  await firstCell(page, 'X').waitFor()
  expect(workbench.errors).toEqual([])
})
