import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { phraseTableOf } from '@shared/clocks/word/phrases/table'
import { faceFaults } from '../support/face-checker'
import { openWorkbench } from '../support/workbench'

let workbench, page, original

const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
const toggle = (name: string) => page.getByRole('switch', { name })
const onDisk = () => JSON.parse(readFileSync(workbench.design, 'utf8')).display

async function saved() {
  await workbench.shortcut('S')
  await expect.poll(() => page.title(), { timeout: 30_000 }).not.toContain('•')
  return onDisk()
}

beforeAll(async () => {
  workbench = await openWorkbench({ starter: 'word-de', webgl: false })
  page = workbench.page
  original = onDisk()
  await page.getByRole('tab', { name: 'Solve' }).click()
})
afterAll(() => workbench.close())
afterEach(() => expect(workbench.errors).toEqual([]))

it('says what is impossible, offers faces from a worker once relaxed, and stops when told', async () => {
  await page.getByLabel('Time limit').fill('600')
  await toggle('Words down').uncheck()
  await toggle('Diagonal words').uncheck()
  await button('Solve').click()
  await page.getByRole('alert').getByText('is impossible').waitFor()

  await button('Allow words down').click()
  await button(/^Face 2/).waitFor()
  expect(await toggle('Words down').isChecked()).toBe(true)
  expect(await page.getByRole('progressbar', { name: 'Search' }).isVisible()).toBe(true)
  const worker = page.workers().findLast((one) => one.url().includes('/worker-'))
  const closed = new Promise((resolve) => worker.once('close', resolve))
  await button('Stop').click()
  await closed
  expect(await button('Undo').isEnabled()).toBe(false)

  await button(/^Face 2/).click()
  await button(/^Face 1/).click()
  expect(faceFaults(await saved(), phraseTableOf(original), ['down'])).toEqual([])
  await button('Undo').click()
  expect(await saved()).toEqual(original)
})

it('keeps pinned letters and words on a larger grid, and hides a name', async () => {
  await page.getByLabel('Columns').fill('11')
  await page.getByLabel('Rows').fill('10')
  await page.getByLabel('A name to hide').fill('Jo Ann')
  await page.getByLabel('Row 10, column 10:').click()
  await page.keyboard.type('qy')
  await button('HALB').click()
  await button('Solve').click()
  await page.getByText('Choose a face').waitFor()
  await button(/^Face 1: 11×10/).click()

  const clock = await saved()
  const lines = clock.rows.map((row) => row.join(''))
  expect(faceFaults(clock, phraseTableOf(original), ['down'])).toEqual([])
  expect(clock.words.find(({ id }) => id === 'HALB').cells).toEqual([22, 23, 24, 25])
  expect(lines[9]).toMatch(/QY$/)
  expect(lines.join(' ')).toContain('JOANN')
})
