import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { pictureAfter, takePicture, type Area } from '../support/picture'
import { openWorkbench } from '../support/workbench'

const FACE: Area = [0.42, 0.42, 0.58, 0.68]
const TABLE: Area = [0.3, 0.78, 0.7, 0.92]
const WALL: Area = [0, 0.3, 0.08, 0.7]

let workbench, page

const press = (name: string) => page.getByRole('button', { name }).click()
const figure = async (name: string) =>
  parseFloat(
    (await page.locator(`[data-figure="${name}"] dd`).first().innerText()).replace(',', ''),
  )

/** Opens the same clock with a level curve. */
async function dimTo(percent: number) {
  const design = JSON.parse(readFileSync(workbench.design, 'utf8'))
  design.dimming = { ...design.dimming, source: 'sensor', curve: [{ lux: 1, percent }] }
  const path = workbench.sandbox.path(`at-${percent}.clock.json`)
  writeFileSync(path, JSON.stringify(design))
  await workbench.chooseFile(path, () =>
    page.getByRole('button', { name: 'Open', exact: true }).click(),
  )
  await expect.poll(() => page.title(), { timeout: 30_000 }).toContain(`at-${percent}.`)
  await press('Night,')
  return takePicture(page)
}

beforeAll(async () => {
  // Without a compiler, the picture comes from the design and no firmware fades it.
  workbench = await openWorkbench({ starter: 'word-de', env: { PATH: '' } })
  page = workbench.page
  await page.getByRole('radio', { name: 'Dark room' }).click()
  await page.getByTestId('verdict').waitFor()
})
afterAll(() => workbench.close())
afterEach(() => expect(workbench.errors).toEqual([]))

it('opens at night and gives the present back, but keeps a light that was chosen', async () => {
  const enter = (name: string) => page.getByRole('radio', { name }).click()
  const light = page.getByLabel('Room light', { exact: true })
  const lux = () => light.getAttribute('aria-valuetext')
  expect([await page.getByTestId('time').innerText(), await lux()]).toEqual(['03:20', '0.03 lx'])
  await enter('Workbench')
  expect(await lux()).toBe('50 lx')
  await light.fill('1')
  await enter('Dark room')
  await page.getByTestId('verdict').waitFor()
  expect(await lux()).toBe('10 lx')
})

it('is bright by day, dim at dusk, and dark and nearly colourless at night', async () => {
  await dimTo(0)
  const night = await takePicture(page)
  const dusk = await pictureAfter(page, () => press('Dusk,'))
  const day = await pictureAfter(page, () => press('Day,'))
  expect(day.mean()).toBeGreaterThan(120)
  expect(dusk.mean()).toBeLessThan(0.65 * day.mean())
  expect(night.mean()).toBeLessThan(0.5 * dusk.mean())
  expect(night.mean()).toBeGreaterThan(10)
  const isOak = ({ rgb: [red, , blue] }) => red > blue + 5
  expect(day.pixels(TABLE).every(isOak)).toBe(true)
  expect(night.pixels(TABLE).some(isOak)).toBe(false)
})

it('darkens steadily as the curve is lowered, and shows the face at its lowest step', async () => {
  const pictures = []
  for (const percent of [50, 15, 4, 0.001, 0]) pictures.push(await dimTo(percent))
  for (const area of [undefined, TABLE, WALL]) {
    const means = pictures.map((picture) => picture.mean(area))
    means
      .slice(1)
      .forEach((mean, at) => expect(mean, `${area}: ${means}`).toBeLessThan(means[at] - 0.5))
  }
  const [lowest, off] = pictures
    .slice(-2)
    .map((picture) => picture.pixels(FACE).filter(({ grey }) => grey > 120))
  expect(lowest.length).toBeGreaterThan(50)
  expect(off).toHaveLength(0)
})

it('follows the distance, the filter and the eyes', async () => {
  const adapted = await dimTo(30)
  const lux = await figure('At the pillow')
  expect(await page.getByTestId('verdict').innerText()).toContain('lower the curve at 0.03 lx')

  const dazzled = await pictureAfter(page, () => page.getByLabel('Eyes adapted').fill('0'))
  expect(dazzled.mean(WALL)).toBeLessThan(adapted.mean(WALL) / 4)
  await page.getByLabel('Eyes adapted').fill('30')

  const filtered = await pictureAfter(page, () =>
    page.getByLabel('Front filter').selectOption('Smoked, 25 %'),
  )
  expect(filtered.mean(TABLE)).toBeLessThan(adapted.mean(TABLE) - 10)
  expect((await figure('At the pillow')) / lux).toBeCloseTo(0.25, 1)
  await page.getByLabel('Front filter').selectOption('None')

  await page.getByLabel('Distance').fill('1.2')
  expect((await figure('At the pillow')) / lux).toBeCloseTo(0.25, 1)
  await page.getByLabel('Distance').fill('0.6')
})

it('shows a kept curve, or the undimmed clock, beside the design', async () => {
  const halves = (picture) => picture.mean([0.5, 0, 1, 1]) - picture.mean([0, 0, 0.5, 1])
  const compare = (name: string) =>
    pictureAfter(page, () => page.getByLabel('Compare with').selectOption(name))
  await dimTo(10)
  expect(Math.abs(halves(await compare('The curve as it is now')))).toBeLessThan(1)
  const kept = halves(await dimTo(1))
  expect(kept).toBeGreaterThan(5)
  expect(halves(await compare('Undimmed'))).toBeGreaterThan(kept + 5)
  await compare('Nothing')
})

it('plays a night, until the builder takes over', async () => {
  const play = page.getByRole('button', { name: 'Play a night' })
  await play.click()
  await page
    .getByTestId('time')
    .getByText(/^(19|2\d):/)
    .waitFor()
  expect(await play.getAttribute('aria-pressed')).toBe('true')
  await press('Day,')
  expect(await play.getAttribute('aria-pressed')).toBe('false')
  expect(await page.getByTestId('time').innerText()).toBe('13:25')
})
