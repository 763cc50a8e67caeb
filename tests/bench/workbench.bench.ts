/** Starting and idling. */
import { execFileSync } from 'node:child_process'
import { median, medianMs, report } from '../support/bench'
import { CLI } from '../support/cli'
import { livePreview } from '../support/live'
import { openWorkbench } from '../support/workbench'

const IDLE_MS = 5000

const { page, sandbox, design, close } = await openWorkbench({
  starter: 'word-de',
  browserOnly: true,
})
const live = livePreview(page)

async function timeCommands(): Promise<void> {
  // Where this is set, Node reads all its certificates before any program begins.
  const env = { ...sandbox.env, NODE_EXTRA_CA_CERTS: undefined }
  const run = (...args: string[]) => execFileSync(process.execPath, args, { env })
  const peer = { name: 'node alone', value: await medianMs(() => run('-e', '0'), 9) }
  for (const args of [['starters'], ['check', design!], ['show', design!, '13:25']]) {
    const value = await medianMs(() => run(CLI, ...args), 9)
    report({ name: `clockwright ${args[0]}`, value, unit: 'ms', goal: { atMost: 300 }, peer })
  }
}

/** From starting the host until the page answers, in a browser that is already running. */
async function timeStart(name: string, files: string[], ready: string): Promise<void> {
  const times: number[] = []
  for (let run = 0; run < 5; run++) {
    const tab = await page.context().newPage()
    const startMs = performance.now()
    const server = await sandbox.serve(...files, '--browser', '--port', '0', '--no-open')
    await tab.goto(server.url, { waitUntil: 'commit' })
    await tab.waitForFunction((selector) => document.querySelector(selector), ready)
    times.push(performance.now() - startMs)
    await tab.close()
    await server.stop()
  }
  report({ name, value: median(times), unit: 'ms', goal: { atMost: 1500 } })
}

try {
  await live.holdAt(2, 25)
  await live.proof.getByText('1440 of 1440').waitFor()
  const canvas = page.locator('canvas[data-settled=true]')
  const drawn = async () => Number(await canvas.getAttribute('data-drawn'))
  const before = await drawn()
  await page.waitForTimeout(IDLE_MS)
  report({
    name: 'pictures in 5 idle seconds',
    value: (await drawn()) - before,
    unit: '',
    goal: { atMost: 0 },
  })

  await timeCommands()
  await timeStart('start, until the gallery is lit', [], '.card canvas:not([data-drawn="0"])')
  await timeStart('start with a design, until it can be edited', [design!], '[data-cell]')
} finally {
  await close()
}
