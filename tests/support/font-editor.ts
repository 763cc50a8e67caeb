import type { Page } from 'playwright-core'

/** The Font tab, as a builder works it. */
export function fontEditor(page: Page) {
  const part = (name: string) => page.getByRole('checkbox', { name, exact: true })
  const cell = (name: string) =>
    page.getByRole('listbox', { name: 'Characters' }).getByRole('option', { name, exact: true })

  return {
    part,
    cell,
    open: (name = 'Font') =>
      page.getByRole('navigation', { name: 'Editors' }).getByText(name).click(),
    openPage: (name: string) => page.getByRole('tab', { name, exact: true }).click(),
    press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    numbers: () => page.getByLabel('Numbers').innerText(),
    character: () => page.getByRole('region', { name: 'Glyph' }).getByRole('heading').innerText(),
    /** One drag, straight from the middle of each part to the next. */
    async drag(...names: string[]): Promise<void> {
      for (const [index, name] of names.entries()) {
        const { x, y, width, height } = (await part(name).boundingBox())!
        await page.mouse.move(x + width / 2, y + height / 2)
        if (index === 0) await page.mouse.down()
      }
      await page.mouse.up()
    },
  }
}
