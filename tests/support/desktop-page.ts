import type { Page } from 'playwright-core'
import { onTestFinished } from 'vitest'
import type { startDesktop } from './desktop'
import { serve } from './http'
import { ACTION_TIMEOUT_MS, launchChromium } from './workbench'

type Desktop = Awaited<ReturnType<typeof startDesktop>>

/** Chromium plays the stand-in's window: pages come from its protocol, and calls go over its IPC. */
export async function showWindow({ fetch, url, exposed }: Desktop): Promise<Page> {
  const address = await serve(async (request, response) => {
    const answer = await fetch(new URL(request.url!, url).href)
    response.writeHead(answer.status, Object.fromEntries(answer.headers))
    response.end(Buffer.from(await answer.arrayBuffer()))
  })
  const browser = await launchChromium(['--disable-3d-apis'])
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(ACTION_TIMEOUT_MS)
  await page.exposeFunction('toMain', exposed.clockwright!.send)
  await page.addInitScript(
    'clockwright = { send: (text) => toMain(text), onReply: (to) => (toPage = to) }',
  )
  exposed.clockwright!.onReply(
    (text) => void page.evaluate(`toPage(${JSON.stringify(text)})`).catch(() => null),
  )
  await page.goto(address)
  return page
}
