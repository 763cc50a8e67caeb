/** The page's heap and buffers over long use, after a full collection. */
import type { Page } from 'playwright-core'
import { STARTERS } from '@shared/design/starters'
import { report } from '../support/bench'
import { faceEditor } from '../support/face-editor'
import { measureHeap } from '../support/heap'
import { openStarter } from '../support/tour'
import { openWorkbench } from '../support/workbench'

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
  try {
    for (let round = 0; round < warmUp; round++) await step(page, round)
    const before = await measureHeap(page)
    for (let round = warmUp; round < warmUp + rounds; round++) await step(page, round)
    const after = await measureHeap(page)
    const codeMb = after.codeMb - before.codeMb
    report({
      name: `data over ${rounds} ${name}, in ${before.totalMb.toFixed(0)} MB`,
      value: after.totalMb - before.totalMb - codeMb,
      unit: 'MB',
      goal: { atMost: (before.totalMb - before.codeMb) / 20 },
      peer: { name: 'compiled code', value: codeMb },
    })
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
