/** The workbench itself, in Chromium. */
import { report } from '../support/bench'
import { faceEditor } from '../support/face-editor'
import { livePreview } from '../support/live'
import { openWorkbench } from '../support/workbench'

const EDITS = 9
const WATCH_SECONDS = 9

const workbench = await openWorkbench({ starter: 'word-de', browserOnly: true })
const { page } = workbench
const [live, face] = [livePreview(page), faceEditor(page)]
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1]!

/**
 * Runs in the page. Script is the edit's handlers, Vue's update, and every animation frame up to
 * the one that draws the face.
 */
async function timeEdit({ selector, text }: { selector: string; text?: string }) {
  const sign = document.querySelector('[data-testid=source]')!
  const canvas = document.querySelector<HTMLElement>('[aria-label=Preview] canvas')!
  const target = document.querySelector<HTMLInputElement>(selector)!
  const once = (node: Node, isDone: () => boolean) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => isDone() && resolve(observer.disconnect()))
      observer.observe(node, {
        attributes: true,
        characterData: true,
        childList: true,
        subtree: true,
      })
    })
  let scriptMs = 0
  const { requestAnimationFrame } = window
  window.requestAnimationFrame = (callback) =>
    requestAnimationFrame((time) => {
      const frameStartMs = performance.now()
      callback(time)
      scriptMs += performance.now() - frameStartMs
    })
  const before = canvas.dataset.drawn
  const drawn = once(canvas, () => canvas.dataset.drawn !== before)
  const updated = once(sign, () => sign.textContent!.includes('Design'))

  const startMs = performance.now()
  if (text) document.execCommand('insertText', false, text)
  else target.click()
  await updated
  scriptMs += performance.now() - startMs
  const running = once(sign, () => sign.textContent!.includes('Live')).then(() => performance.now())
  await drawn
  window.requestAnimationFrame = requestAnimationFrame
  return { scriptMs, runningMs: (await running) - startMs }
}

async function settle(): Promise<void> {
  await live.shows('Live firmware')
  await page.locator('[aria-label=Preview] canvas[data-settled=true]').waitFor()
}

async function timeEdits(name: string, editOf: (run: number) => Promise<{ selector: string }>) {
  const times = []
  for (let run = 0; run < EDITS; run++) {
    const edit = await editOf(run)
    await page.locator(edit.selector).waitFor()
    await settle()
    times.push(await page.evaluate(timeEdit, edit))
  }
  const [script, running] = [times.map((t) => t.scriptMs), times.map((t) => t.runningMs)]
  report({
    name: `${name}: script until the face changes`,
    value: median(script),
    unit: 'ms',
    goal: { atMost: 16 },
  })
  report({
    name: `${name}: until the firmware runs`,
    value: median(running),
    unit: 'ms',
    goal: { atMost: 1000 },
  })
}

/** The page's process, workers included, in its median second: going idle sets off one long GC. */
async function pageCpuPercent(): Promise<number> {
  const session = await page.context().browser()!.newBrowserCDPSession()
  async function cpuSeconds(): Promise<number> {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo')
    return processInfo.reduce(
      (sum, { type, cpuTime }) => sum + (type === 'renderer' ? cpuTime : 0),
      0,
    )
  }
  const percents = []
  for (let second = 0; second < WATCH_SECONDS; second++) {
    const before = await cpuSeconds()
    await page.waitForTimeout(1000)
    percents.push(100 * ((await cpuSeconds()) - before))
  }
  return median(percents)
}

try {
  await live.holdAt(2, 25)
  await timeEdits('a letter', async (run) => {
    await face.cell(11).click()
    return { selector: '[data-cell="11"]', text: 'ABCDEFHIJ'[run] }
  })
  await face.openPage('Colour')
  await timeEdits('a new colour', async (run) => ({
    selector: `[name=colour][value="${run + 1}"]`,
  }))

  await page.getByRole('switch', { name: /dither/i }).click()
  await settle()
  await live.proof.click()
  await live.press('Stop')
  await live.press('Done')
  const unit = '% CPU'
  report({
    name: 'the page, with dithering firmware',
    value: await pageCpuPercent(),
    unit,
    goal: { atMost: 50 },
  })
  await live.setHidden(true)
  report({ name: 'the same, hidden', value: await pageCpuPercent(), unit, goal: { atMost: 2 } })
} finally {
  await workbench.close()
}
