import type { Locator, Page } from 'playwright-core'
import type { Sandbox } from './cli'

/** For `expect.poll`. */
export const PATIENCE = { timeout: 60_000 }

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
