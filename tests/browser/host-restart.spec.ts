import { expect, it, onTestFinished } from 'vitest'
import { firstCell, savedFirstLetter, typeFirstLetter } from '../support/face-editor'
import { openWorkbench } from '../support/workbench'

it('keeps its work through a restart of the host, and warns a second window', async () => {
  const workbench = await openWorkbench({ starter: 'word-de', browserOnly: true, webgl: false })
  onTestFinished(workbench.close)
  const { page, server, sandbox, shortcut } = workbench
  const design = workbench.design!

  await typeFirstLetter(page, 'X')
  await server!.stop('SIGKILL')
  const warning = page.getByRole('alert').filter({ hasText: 'has stopped' })
  await warning.waitFor()
  await typeFirstLetter(page, 'Y')

  const { port } = new URL(server!.url)
  const { url } = await sandbox.serve(design, '--browser', '--port', port, '--no-open')
  const second = await page.context().newPage()
  await second.goto(url)
  await firstCell(second, 'F').waitFor()
  await warning.waitFor({ state: 'hidden' })
  await shortcut('S')
  await expect.poll(() => savedFirstLetter(sandbox, design)).toBe('Y')

  await typeFirstLetter(second, 'Z')
  await second.keyboard.press('ControlOrMeta+S')
  await second.getByText('Another program or window has saved this file').waitFor()
  expect(await savedFirstLetter(sandbox, design)).toBe('Y')
})
