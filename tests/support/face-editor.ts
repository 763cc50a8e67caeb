import type { Locator, Page } from 'playwright-core'
import type { Sandbox } from './cli'

export const firstCell = (page: Page, letter = ''): Locator =>
  page.getByLabel(`Row 1, column 1: ${letter}`)

/** The smallest edit that shows on screen and in the file. */
export async function typeFirstLetter(page: Page, letter: string): Promise<void> {
  await firstCell(page).press(letter)
  await firstCell(page, letter).waitFor()
}

export async function savedFirstLetter(sandbox: Sandbox, path: string): Promise<string> {
  return (await sandbox.json('show', path, '--day')).rows[0][0]
}

/** The Face tab and the time slider, worked with the mouse as a builder would. */
export function faceEditor(page: Page) {
  const cell = (index: number) => page.locator(`[data-cell="${index}"]`)
  const slider = page.getByRole('slider', { name: 'Time of day' })

  return {
    cell,
    phrase: () => page.getByRole('status', { name: 'Phrase' }).locator('span').last().innerText(),
    letter: async (index: number) => (await cell(index).getAttribute('aria-label'))!.split(': ')[1],
    problems: () => page.getByRole('list', { name: 'Problems' }).first().innerText(),
    openPage: (name: string) => page.getByRole('tab', { name }).click(),
    chooseWord: (name: string) =>
      page.getByRole('group', { name: 'Words' }).getByRole('button', { name, exact: true }).click(),
    async type(index: number, text: string): Promise<void> {
      await cell(index).click()
      await page.keyboard.type(text)
    },
    async drag(from: number, to: number): Promise<void> {
      await cell(from).hover()
      await page.mouse.down()
      await cell(to).hover()
      await page.mouse.up()
    },
    /** Drags to near that time, and goes the rest of the way with the arrow keys. */
    async setTime(hour: number, minute: number): Promise<void> {
      const wanted = hour * 60 + minute
      const { x, y, width, height } = (await slider.boundingBox())!
      await slider.hover()
      await page.mouse.down()
      await page.mouse.move(x + (width * wanted) / 1440, y + height / 2, { steps: 3 })
      await page.mouse.up()
      const short = wanted - Number(await slider.inputValue())
      for (let step = 0; step < Math.abs(short); step++) {
        await page.keyboard.press(short > 0 ? 'ArrowRight' : 'ArrowLeft')
      }
    },
  }
}
