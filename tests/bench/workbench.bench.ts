/** Starting, idling and long use. */
import { execFileSync } from 'node:child_process'
import { STARTERS } from '@shared/design/starters'
import { medianMs, report } from '../support/bench'
import { CLI } from '../support/cli'
import { faceEditor } from '../support/face-editor'
import { livePreview } from '../support/live'
import { openStarter } from '../support/tour'
import { openWorkbench } from '../support/workbench'

const IDLE_MS = 5000
const BYTES_PER_MB = 1e6

const { page, sandbox, design, close } = await openWorkbench({
  starter: 'word-de',
  browserOnly: true,
})
const [face, live] = [faceEditor(page), livePreview(page)]
const session = await page.context().newCDPSession(page)

async function timeCommands(): Promise<void> {
  const run = (...args: string[]) => execFileSync(process.execPath, args, { env: sandbox.env })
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
  report({ name, value: times.sort((a, b) => a - b)[2]!, unit: 'ms', goal: { atMost: 1500 } })
}

async function heapMb(): Promise<number> {
  await session.send('HeapProfiler.collectGarbage')
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
  return (usedSize + backingStorageSize) / BYTES_PER_MB
}

/** The first rounds load code and fill the undo history, so they are not counted. */
async function reportGrowth(name: string, warmUp: number, rounds: number, step): Promise<void> {
  for (let round = 0; round < warmUp; round++) await step(round)
  const before = await heapMb()
  for (let round = warmUp; round < warmUp + rounds; round++) await step(round)
  const value = (await heapMb()) - before
  const goal = { atMost: before / 10 }
  report({
    name: `growth over ${rounds} ${name}, from ${before.toFixed(0)} MB`,
    value,
    unit: 'MB',
    goal,
  })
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

  await face.cell(11).click()
  await reportGrowth('edits', 250, 1000, async (round: number) => {
    await page.keyboard.type('ABCDEFGHIJKLMNOPQRSTUVWXYZ'[round % 26]!)
    await page.keyboard.press('ArrowLeft')
  })
  await live.press('Save')
  await reportGrowth('changes of clock', 2 * STARTERS.length, 100, async (round: number) => {
    await openStarter(page, STARTERS[round % STARTERS.length]!.id)
    await page.locator('canvas[data-settled]:not([data-drawn="0"])').waitFor()
  })
} finally {
  await close()
}
