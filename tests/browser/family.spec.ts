import { expect, it, onTestFinished } from 'vitest'
import { livePreview } from '../support/live'
import { openWorkbench } from '../support/workbench'

async function open(starter: string) {
  const workbench = await openWorkbench({ starter, webgl: false })
  onTestFinished(async () => {
    await workbench.close()
    expect(workbench.errors).toEqual([])
  })
  return { ...workbench, live: livePreview(workbench.page) }
}

it("plots a movement's style, and trims the chip once for each thing seen", async () => {
  const { page, live } = await open('movement')
  await page.getByRole('radio', { name: 'Martian' }).check()
  await page.getByText('It loses 38 min 32 s a day').waitFor()
  await page
    .getByRole('figure', { name: /Martian style/ })
    .getByText('−30 min')
    .waitFor()
  await live.shows('Live firmware')

  await page.getByRole('tab', { name: 'Trim' }).click()
  await page.getByRole('spinbutton', { name: 'Seconds' }).fill('10')
  await page.keyboard.press('Tab')
  await page.getByTestId('trim-bytes').getByText('85 04').waitFor()
  await live.press('Write the trim')
  // A blank EEPROM already counts as 0.1 ppm faster.
  await page.getByTestId('present-trim').getByText('115.6 ppm slower').waitFor()
  expect(await page.getByRole('button', { name: 'Write the trim' }).isDisabled()).toBe(true)
})

it("reports MixiClock's worst overlap as a digit is edited", async () => {
  const { page, live } = await open('mixi')
  await live.press('Edit the digits')
  const warnings = page.getByRole('status', { name: 'Font warnings' })
  await warnings.getByText('Worst overlap: 2 dots').waitFor()
  for (const name of [/^Clear/, /^Invert/]) await page.getByRole('button', { name }).click()
  await warnings.getByText('Worst overlap: 8 dots, only at 00:00.').waitFor()
  await page.getByRole('contentinfo').getByText('1 warning').waitFor()
})
