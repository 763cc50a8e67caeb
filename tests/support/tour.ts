import type { Page } from 'playwright-core'
import { STARTERS } from '@shared/design/starters'

export async function openStarter(page: Page, id: string): Promise<void> {
  const { title } = STARTERS.find((starter) => starter.id === id)!
  const home = page.getByRole('button', { name: 'Clocks', exact: true })
  const card = page.getByRole('button').filter({ has: page.getByText(title, { exact: true }) })
  await home.or(card).first().waitFor()
  if (await home.isVisible()) await home.click()
  await card.click()
  await home.waitFor()
}

export async function openTab(page: Page, name: string): Promise<void> {
  await page.getByRole('navigation').getByRole('button', { name }).click()
  await page
    .getByRole('main', { name: `${name} editor` })
    .locator('> *')
    .first()
    .waitFor()
}

/** Opens each page of each tab of the open clock in turn, and gives its name. */
export async function* everyPage(page: Page): AsyncGenerator<string> {
  const editor = page.getByRole('main')
  for (const tab of await page.getByRole('navigation').getByRole('button').allInnerTexts()) {
    await openTab(page, tab)
    const names = await editor.getByRole('tab').allInnerTexts()
    if (names.length === 0) yield tab
    for (const name of names) {
      await editor.getByRole('tab', { name, exact: true }).click()
      await editor.getByRole('tabpanel', { name, exact: true }).locator('> *').first().waitFor()
      yield `${tab}, ${name}`
    }
  }
}
