/** The page's heap and buffers over long use, after a full collection. */
import type { Page } from 'playwright-core'
import { STARTERS } from '@shared/design/starters'
import { report } from '../support/bench'
import { faceEditor } from '../support/face-editor'
import { openStarter } from '../support/tour'
import { openWorkbench } from '../support/workbench'

const BYTES_PER_MB = 1e6

interface Use {
  name: string
  /** These load code and fill the undo history, so they are not counted. */
  warmUp: number
  rounds: number
  webgl: boolean
  step(page: Page, round: number): Promise<void>
}

async function reportGrowth({ name, warmUp, rounds, webgl, step }: Use): Promise<void> {
  const { page, close } = await openWorkbench({ starter: 'word-de', browserOnly: true, webgl })
  const session = await page.context().newCDPSession(page)
  async function heapMb(): Promise<number> {
    await session.send('HeapProfiler.collectGarbage')
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
    return (usedSize + backingStorageSize) / BYTES_PER_MB
  }
  try {
    for (let round = 0; round < warmUp; round++) await step(page, round)
    const before = await heapMb()
    for (let round = warmUp; round < warmUp + rounds; round++) await step(page, round)
    const value = (await heapMb()) - before
    const title = `growth over ${rounds} ${name}, from ${before.toFixed(0)} MB`
    report({ name: title, value, unit: 'MB', goal: { atMost: before / 10 } })
  } finally {
    await close()
  }
}

await reportGrowth({
  name: 'changes of clock',
  warmUp: 2 * STARTERS.length,
  rounds: 100,
  // Without a graphics card, each clock's shaders take seconds to compile.
  webgl: false,
  async step(page, round) {
    await openStarter(page, STARTERS[round % STARTERS.length]!.id)
    await page.locator('[aria-label=Preview] canvas:not([data-drawn="0"])').waitFor()
  },
})

await reportGrowth({
  name: 'edits',
  warmUp: 250,
  rounds: 1000,
  webgl: true,
  async step(page, round) {
    if (round === 0) await faceEditor(page).cell(11).click()
    await page.keyboard.type('ABCDEFGHIJKLMNOPQRSTUVWXYZ'[round % 26]!)
    await page.keyboard.press('ArrowLeft')
  },
})
