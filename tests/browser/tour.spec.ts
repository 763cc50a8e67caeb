import axe from 'axe-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { STARTERS } from '@shared/design/starters'
import { everyPage, openStarter } from '../support/tour'
import { openWorkbench } from '../support/workbench'

/** Between them they have every page. The other starters are only opened. */
const AUDITED = ['word-de', 'dimmer', 'scd5583', 'alnum-ht16k33', 'mixi', 'sidereal']

let workbench, page

beforeAll(async () => {
  // Without a compiler, no proof takes a core.
  workbench = await openWorkbench({ webgl: false, env: { PATH: '' } })
  page = workbench.page
  await page.evaluate(axe.source)
})
afterAll(() => workbench.close())

async function seriousFindings() {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)
}

const scrollsSideways = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('html, header, footer, [role=tabpanel]')].some(
      ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth,
    ),
  )

it('shows a gallery in which axe finds nothing serious', async () => {
  await page.getByText(STARTERS.at(-1).title, { exact: true }).waitFor()
  expect(await seriousFindings()).toEqual([])
})

it.each(STARTERS)('opens $id with a flat preview and a clean console', async ({ id }) => {
  await openStarter(page, id)
  await page.locator('[aria-label=Preview] canvas:not([data-drawn="0"])').waitFor()
  if (AUDITED.includes(id)) {
    for await (const name of everyPage(page)) {
      expect.soft(await seriousFindings(), name).toEqual([])
      expect.soft(await scrollsSideways(), name).toBe(false)
    }
  }
  expect(workbench.errors.splice(0)).toEqual([])
})
