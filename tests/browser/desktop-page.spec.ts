import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Page } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { startDesktop } from '../support/desktop'
import { sandboxForTest } from '../support/scratch'
import { firstCell, savedFirstLetter, typeFirstLetter } from '../support/face-editor'
import { ACTION_TIMEOUT_MS, launchChromium } from '../support/workbench'

type Desktop = Awaited<ReturnType<typeof startDesktop>>

/** Chromium plays the stand-in's window: pages come from its protocol, and calls go over its IPC. */
async function showWindow({ fetch, url, exposed }: Desktop): Promise<Page> {
  const server = createServer(async (request, response) => {
    const answer = await fetch(new URL(request.url!, url).href)
    response.writeHead(answer.status, Object.fromEntries(answer.headers))
    response.end(Buffer.from(await answer.arrayBuffer()))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const browser = await launchChromium(['--disable-3d-apis'])
  onTestFinished(() => browser.close().then(() => void server.close()))
  const page = await browser.newPage()
  page.setDefaultTimeout(ACTION_TIMEOUT_MS)
  await page.exposeFunction('toMain', exposed.clockwright!.send)
  await page.addInitScript(
    'clockwright = { send: (text) => toMain(text), onReply: (to) => (toPage = to) }',
  )
  exposed.clockwright!.onReply(
    (text) => void page.evaluate(`toPage(${JSON.stringify(text)})`).catch(() => null),
  )
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  return page
}

it.each([
  ['Save', 'X'],
  ["Don't save", 'F'],
])('closes an edited desktop window with %s', async (button, saved) => {
  const sandbox = sandboxForTest()
  const path = sandbox.path('a.clock.json')
  await sandbox.json('new', 'word-de', path)
  const desktop = await startDesktop({ sandbox, args: [path] })
  const { electron, window, choose } = desktop
  const page = await showWindow(desktop)
  const drafts = () => readdirSync(sandbox.path('.data/drafts'))

  await typeFirstLetter(page, 'X')
  choose('CmdOrCtrl+Z')
  await firstCell(page, 'F').waitFor()
  await typeFirstLetter(page, 'X')
  await expect.poll(drafts).toEqual([expect.stringMatching(/\.json$/)])

  electron.dialog.showMessageBox.mockImplementation(async (_, { buttons }) => ({
    response: buttons.indexOf(button),
  }))
  window.close()
  await expect.poll(() => electron.state.hasQuit).toBe(true)
  expect(electron.dialog.showMessageBox).toHaveBeenCalledTimes(1)
  expect(await savedFirstLetter(sandbox, path)).toBe(saved)
  expect(drafts()).toEqual([])
})
