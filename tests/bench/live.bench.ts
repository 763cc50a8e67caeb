/** The workbench itself, in Chromium. */
import type { Locator } from 'playwright-core'
import { median, report } from '../support/bench'
import { faceEditor } from '../support/face-editor'
import { livePreview } from '../support/live'
import { openWorkbench } from '../support/workbench'

const EDITS = 9
const WATCH_SECONDS = 9

const workbench = await openWorkbench({ starter: 'word-de', browserOnly: true })
const { page } = workbench
const [live, face] = [livePreview(page), faceEditor(page)]

/**
 * Runs in the page, and waits for an edit. Script is the handlers of its events, with Vue's update,
 * and every animation frame up to the one that draws the face.
 */
function watchEdit() {
  const sign = document.querySelector('[data-testid=source]')!
  const canvas = document.querySelector<HTMLElement>('[aria-label=Preview] canvas')!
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
  let [scriptMs, startMs, editedMs] = [0, 0, 0]
  const begin = () => {
    startMs = performance.now()
    editedMs ||= startMs
  }
  const end = () => (scriptMs += performance.now() - startMs)

  // The browser drains the microtasks after each listener, so these two enclose Vue's update too.
  const listening = new AbortController()
  for (const type of ['keydown', 'keypress', 'beforeinput', 'input', 'change', 'click']) {
    addEventListener(type, begin, { capture: true, signal: listening.signal })
    addEventListener(type, end, { signal: listening.signal })
  }
  const { requestAnimationFrame } = window
  window.requestAnimationFrame = (callback) =>
    requestAnimationFrame((time) => {
      begin()
      callback(time)
      end()
    })

  const before = canvas.dataset.drawn
  const drawn = once(canvas, () => canvas.dataset.drawn !== before).then(() => {
    window.requestAnimationFrame = requestAnimationFrame
    listening.abort()
  })
  const running = once(sign, () => sign.textContent!.includes('Design'))
    .then(() => once(sign, () => sign.textContent!.includes('Live')))
    .then(() => performance.now() - editedMs)
  return { times: Promise.all([running, drawn]).then(([runningMs]) => ({ scriptMs, runningMs })) }
}

async function settle(): Promise<void> {
  await live.shows('Live firmware')
  await page.locator('[aria-label=Preview] canvas[data-settled=true]').waitFor()
}

/** Puts the focus on each run's control, and presses its key. */
async function timeEdits(name: string, editOf: (run: number) => [Locator, key: string]) {
  const times = []
  for (let run = 0; run < EDITS; run++) {
    const [control, key] = editOf(run)
    await control.focus()
    await settle()
    const watch = await page.evaluateHandle(watchEdit)
    await page.keyboard.press(key)
    times.push(await watch.evaluate(({ times }) => times))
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

const newLetter = (run: number): [Locator, string] => [face.cell(11), 'ABCDEFHIJ'[run]!]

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
  await timeEdits('a letter, in a fresh page', newLetter)
  await timeEdits('a letter, after those', newLetter)
  await page.getByRole('radio', { name: 'Dark room' }).click()
  await page.getByTestId('verdict').waitFor()
  await timeEdits('a letter, in the dark room', newLetter)
  await page.getByRole('radio', { name: 'Workbench' }).click()
  await face.openPage('Colour')
  await timeEdits('a new colour', (run) => [
    page.locator(`[name=colour][value="${run + 1}"]`),
    'Space',
  ])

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
