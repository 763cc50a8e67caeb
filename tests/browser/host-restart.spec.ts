import { existsSync, readdirSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { firstCell, savedFirstLetter, typeFirstLetter } from '../support/face-editor'
import { SERVE } from '../support/socket'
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

it.each(['alone', 'with the design'])(
  'brings unsaved work back after a crash, when started %s',
  async (how) => {
    const workbench = await openWorkbench({ starter: 'word-de', browserOnly: true, webgl: false })
    onTestFinished(workbench.close)
    const { page, server, sandbox } = workbench
    const design = workbench.design!
    const drafts = sandbox.path('.data/drafts')

    await typeFirstLetter(page, 'X')
    await expect.poll(() => existsSync(drafts) && readdirSync(drafts).join()).toMatch(/\.json$/)
    await server!.stop('SIGKILL')
    const next = await page.context().newPage()
    await page.close()

    const files = how === 'alone' ? [] : [design]
    await next.goto((await sandbox.serve(...files, ...SERVE)).url)
    if (files.length > 0) await next.getByRole('button', { name: 'Restore them' }).click()
    await firstCell(next, 'X').waitFor()
    expect(await savedFirstLetter(sandbox, design)).toBe('F')
    await next.keyboard.press('ControlOrMeta+S')
    await expect.poll(() => savedFirstLetter(sandbox, design)).toBe('X')
    await expect.poll(() => readdirSync(drafts)).toEqual([])
  },
)
