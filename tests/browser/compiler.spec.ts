import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, it, onTestFinished } from 'vitest'
import { openWorkbench } from '../support/workbench'

it('offers a compiler, shows the download, and builds once there is one', async () => {
  const downloads: ServerResponse[] = []
  const mirror = createServer((_, response) => {
    downloads.push(response)
    response.write(Buffer.alloc(20e6))
  }).listen(0, '127.0.0.1')
  onTestFinished(() => mirror.close().closeAllConnections())
  await once(mirror, 'listening')
  const CLOCKWRIGHT_COMPILER_MIRROR = `http://127.0.0.1:${(mirror.address() as AddressInfo).port}`
  const env = { PATH: '', CLOCKWRIGHT_COMPILER_MIRROR }
  const workbench = await openWorkbench({ starter: 'word-de', env, webgl: false })
  onTestFinished(() => workbench.close())
  const { page } = workbench
  const dialog = page.getByRole('dialog', { name: /^(Compiler|Flash)/ })
  const press = (name: string) => dialog.getByRole('button', { name }).click()
  const halfway = () => dialog.locator('[role=progressbar][aria-valuenow^="5"]').waitFor()

  await page.getByRole('button', { name: 'Flash', exact: true }).click()
  await page.getByText('The first flash needs the free compiler').waitFor()
  await halfway()
  await Promise.all([once(downloads[0]!, 'close'), press('Cancel')])

  await page.getByRole('button', { name: 'Install the compiler' }).click()
  await press('Install')
  await halfway()
  await Promise.all([once(downloads[1]!, 'close'), press('Cancel')])

  await press('Install')
  await halfway()
  downloads[2]!.end()
  expect(await dialog.getByRole('alert').innerText()).toContain('checksum is wrong')

  const gcc = execFileSync('sh', ['-c', 'command -v avr-gcc'], { encoding: 'utf8' }).trim()
  await workbench.chooseFile(gcc, () => press('Choose avr-gcc'))
  await page.getByText(/flash [\d.]+ of 8 KB/).waitFor()
  expect(await dialog.count()).toBe(0)
})
